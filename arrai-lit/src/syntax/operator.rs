//! The operators, and how tightly each binds.

/// The words between two operands that have no operator here.
pub(crate) const INFIX_WORDS: [&str; 8] =
    ["else", "filter", "if", "mean", "median", "nest", "order", "unnest"];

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
    /// `++`
    Join,
    /// `+>`
    Merge,
    Set(SetOperator),
    Offset,
    Arithmetic(Arithmetic),
}

/// An operator whose right side is a function of `.`, or of the name that it gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Arrow {
    Apply,
    MapValues,
    /// `>>>`, whose function takes the index or key first.
    MapKeyedValues,
    MapMembers,
    MapAttributes,
    Where,
    OrderBy,
    Rank,
    Sum,
    Max,
    Min,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SetOperator {
    Union,
    Intersection,
    Difference,
    SymmetricDifference,
    With,
    Without,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Comparison {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Member,
    NotMember,
    Included(Inclusion),
    NotIncluded(Inclusion),
}

/// What `(<)`, `(>=)`, `(<>)` and the like allow the set on their left to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Inclusion {
    pub(crate) proper_subset: bool,
    pub(crate) proper_superset: bool,
    pub(crate) equal: bool,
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
    KeyedArrow,
    With,
    Or,
    And,
    Merge,
    Comparison,
    Sum,
    Intersection,
    Product,
    Power,
}

impl Operator {
    /// The operator that is spelt as `word`.
    pub(crate) fn named(word: &str) -> Option<Self> {
        Some(match word {
            "where" => Self::Arrow(Arrow::Where),
            "orderby" => Self::Arrow(Arrow::OrderBy),
            "rank" => Self::Arrow(Arrow::Rank),
            "sum" => Self::Arrow(Arrow::Sum),
            "max" => Self::Arrow(Arrow::Max),
            "min" => Self::Arrow(Arrow::Min),
            "with" => Self::Set(SetOperator::With),
            "without" => Self::Set(SetOperator::Without),
            _ => return None,
        })
    }

    pub(crate) fn precedence(self) -> Precedence {
        match self {
            Self::Arrow(Arrow::MapKeyedValues) => Precedence::KeyedArrow,
            Self::Arrow(_) => Precedence::Arrow,
            Self::Set(SetOperator::With | SetOperator::Without) => Precedence::With,
            Self::Or => Precedence::Or,
            Self::And => Precedence::And,
            Self::Merge => Precedence::Merge,
            Self::Compare(_) => Precedence::Comparison,
            Self::Join
            | Self::Set(SetOperator::Union)
            | Self::Arithmetic(Arithmetic::Add | Arithmetic::Subtract) => Precedence::Sum,
            Self::Set(_) => Precedence::Intersection,
            Self::Arithmetic(Arithmetic::Power) => Precedence::Power,
            Self::Offset | Self::Arithmetic(_) => Precedence::Product,
        }
    }
}

/// Whether `name`, after a value, is an operator that another value follows.
pub(crate) fn is_operator_word(name: &str) -> bool {
    Operator::named(name).is_some() || INFIX_WORDS.contains(&name)
}
