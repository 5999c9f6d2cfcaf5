//! Generates Go from a Rust value, with a template and a function of one's own.

use arrai_lit::{Bindings, Error, Options, Value};

const TEMPLATE: &str = r"$`
    type ${pascal(table.name)} struct {
        ${table.columns >> \(:name, :type, ?:optional:false)
            $`${pascal(name)} ${cond {optional: '*'}}${type}`
        ::\i}
    }
`";

fn generate() -> Result<String, Error> {
    let template = Options::new()
        .define("pascal", r"\name //seq.concat(//seq.split('_', name) >> //str.title(.))")?
        .template(TEMPLATE)?;
    let columns = Value::from([
        Value::tuple([("name", "order_id"), ("type", "int64")]),
        Value::tuple([
            ("name", "note".into()),
            ("type", "string".into()),
            ("optional", Value::True),
        ]),
    ]);
    let table = Value::tuple([("name", "line_item".into()), ("columns", columns)]);
    template.render(&Bindings::new().bind("table", table))
}

fn main() -> Result<(), Error> {
    println!("{}", generate()?);
    Ok(())
}

#[test]
fn each_column_is_a_field() {
    assert_eq!(
        generate().unwrap(),
        "type LineItem struct {\n    OrderId int64\n    Note *string\n}"
    );
}
