//! Read and write arr.ai literals, and render its templates.
