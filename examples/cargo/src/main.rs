//! Follows the steps of an addition of 17 bits until it is legal.

mod generated {
    include!(concat!(env!("OUT_DIR"), "/mod.rs"));
}

use generated::tutorial_big::{self as target, Action, Opcode, Query, Type};

const S17: Type = Type::scalar(17).unwrap();

fn main() {
    let mut query = Query::new(Opcode::G_ADD, [S17]);
    loop {
        let step = target::get_action(&query);
        let asked = target::format_query(&query);
        println!("{asked} -> {}", target::format_step(step));
        if step.action != Action::WidenScalar {
            break;
        }
        query.types[usize::from(step.type_index)] = step.new_type;
    }
}
