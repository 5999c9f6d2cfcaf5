//! Where a conversion cannot know how an empty value was meant.

use arrai_lit::{Kind, Node, Value};
use lit_common::{Error, ErrorKind};

/// A warning at the first expression under `node` whose value holds the empty set.
pub(super) fn first_lost(node: Node<'_>) -> Option<Error> {
    if node.kind() != Kind::Expression {
        return node.children().find_map(first_lost);
    }
    node.value().is_ok_and(|value| holds_empty_set(&value)).then(|| {
        let message = "each empty value that an expression gives is written as `false`";
        let hint =
            r#"`false`, `""` and `[]` are one value, and only plain data keeps its spelling"#;
        Error::new(ErrorKind::Unrepresentable, message).at(node.span()).with_hint(hint)
    })
}

fn holds_empty_set(value: &Value) -> bool {
    match value {
        Value::Array(array) => array.items().iter().any(holds_empty_set),
        Value::Set(set) => set.as_slice().iter().any(holds_empty_set),
        Value::Tuple(tuple) => tuple.iter().any(|(_, value)| holds_empty_set(value)),
        Value::Dict(dict) => dict.iter().any(|(_, value)| holds_empty_set(value)),
        _ => matches!(value, Value::Empty),
    }
}
