//! The operators, and how tightly each binds.

/// The words between two operands that have no operator here.
pub(crate) const INFIX_WORDS: [&str; 14] = [
    "else", "filter", "if", "max", "mean", "median", "min", "nest", "order", "rank", "sum",
    "unnest", "with", "without",
];

#[derive(Clone, Copy, Debug)]
pub(crate) enum Prefix {
    Minus,
    Plus,
    Not,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Operator {
    Arrow(Arrow),
    Or,
    And,
    Compare(Comparison),
    Join,
    Offset,
    Arithmetic(Arithmetic),
}

/// An operator whose right side is a function of `.`, or of the name that it gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Arrow {
    Apply,
    MapValues,
    MapMembers,
    Where,
    OrderBy,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Comparison {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Arithmetic {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    FloorDivide,
    Power,
}

/// From the loosest binding to the tightest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Precedence {
    Arrow,
    Or,
    And,
    Comparison,
    Sum,
    Product,
    Power,
}

impl Operator {
    /// The operator that is spelt as `word`.
    pub(crate) fn named(word: &str) -> Option<Self> {
        match word {
            "where" => Some(Self::Arrow(Arrow::Where)),
            "orderby" => Some(Self::Arrow(Arrow::OrderBy)),
            _ => None,
        }
    }

    pub(crate) fn precedence(self) -> Precedence {
        match self {
            Self::Arrow(_) => Precedence::Arrow,
            Self::Or => Precedence::Or,
            Self::And => Precedence::And,
            Self::Compare(_) => Precedence::Comparison,
            Self::Join | Self::Arithmetic(Arithmetic::Add | Arithmetic::Subtract) => {
                Precedence::Sum
            }
            Self::Arithmetic(Arithmetic::Power) => Precedence::Power,
            Self::Offset | Self::Arithmetic(_) => Precedence::Product,
        }
    }
}

/// Whether `name`, after a value, is an operator that another value follows.
pub(crate) fn is_operator_word(name: &str) -> bool {
    Operator::named(name).is_some() || INFIX_WORDS.contains(&name)
}
