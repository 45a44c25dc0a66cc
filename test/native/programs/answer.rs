//! What answer.c does, for the Rust modules.
use std::io::{stdin, stdout, BufWriter, Write};

mod generated;
use generated::legalgen::Named;

type Answerer = Box<dyn Fn(&str) -> String>;

/// `$module` is a path that ends in `::`, or a variable and a dot.
macro_rules! answerer {
    ($($module:tt)*) => {
        Box::new(move |line: &str| {
            let Ok(query) = $($module)*parse_query(line) else { return "error".into() };
            let step = $($module)*get_action(&query);
            let again = $($module)*parse_query(&$($module)*format_query(&query).to_string()).unwrap();
            assert_eq!(step, $($module)*get_action(&again), "{line}");
            $($module)*format_step(step).to_string()
        })
    };
}

/// Counts from 1, with 0 for none, as the other languages do.
fn number(item: Option<impl Named>) -> usize {
    item.map_or(0, |item| item.index() + 1)
}

fn list<Item: Named>(items: impl IntoIterator<Item = Item>) -> String {
    items
        .into_iter()
        .map(|item| format!(" {}", number(Some(item))))
        .collect()
}

/// What registers.h prints.
macro_rules! register_lister {
    ($module:ident) => {
        Box::new(|line: &str| {
            use generated::$module::*;
            let registers = || <Register as Named>::ALL.iter().copied();
            let classes = || <RegisterClass as Named>::ALL.iter().copied();
            let named = |text: &str| number(register_named(text));
            let mut out = String::new();
            for each in registers() {
                let (name, size, encoding) = (each.assembly_name(), each.size(), each.encoding());
                let dwarf = each.dwarf_number().map_or(-1, i64::from);
                let [reserved, saved] = [each.is_reserved(), each.is_callee_saved()].map(u8::from);
                out += &format!("{each} {name} {size} {encoding} {dwarf} {reserved} {saved}");
                out += &format!(" named {} {} parts", named(each.name()), named(name));
                for &Part { register, .. } in each.sub_registers() {
                    out += &format!(
                        "{}+{}",
                        list([register]),
                        each.sub_register_offset(register).unwrap()
                    );
                }
                out += &format!(" wholes{}", list(each.super_registers().iter().copied()));
                out += &format!(
                    " overlaps{}",
                    list(registers().filter(|&other| each.overlaps(other)))
                );
                for index in <SubRegisterIndex as Named>::ALL {
                    out += &format!(" {index} {}", number(each.sub_register(*index)));
                    for class in classes() {
                        if let Some(whole) = each.super_register(*index, class) {
                            out += &format!("{}:{}", list([class]), number(Some(whole)));
                        }
                    }
                }
                out += ";";
            }
            for each in classes() {
                out += &format!(
                    "{each} {} {} {}",
                    each.spill_size(),
                    each.spill_alignment(),
                    number(each.bank())
                );
                out += &format!(" members{}", list(each.members().iter().copied()));
                out += &format!(" order{}", list(each.allocation_order().iter().copied()));
                out += &format!(
                    " contains{}",
                    list(registers().filter(|&register| each.contains(register)))
                );
                for other in classes() {
                    out += &format!(
                        " {}/{}",
                        u8::from(each.is_subclass_of(other)),
                        number(each.common_subclass(other))
                    );
                }
                out += ";";
            }
            out += &format!(" saved{};", list(callee_saved_registers().iter().copied()));
            for text in line.split_whitespace() {
                out += &format!("{text} {}", named(text));
                let banks = <RegisterBank as Named>::ALL.iter().copied().map(Some);
                for bank in [None].into_iter().chain(banks) {
                    out.extend(
                        parse_type(text).map(|held| format!(" {}", number(class_for(held, bank)))),
                    );
                }
                out += ";";
            }
            out
        })
    };
}

macro_rules! with_modules {
    (
        [$($fixed:ident = $fixed_name:literal,)*]
        [$($with_registers:ident = $registers_name:literal,)*]
        [$($any:ident = $any_name:literal,)*]
    ) => {
        fn answerer_for(words: &[&str]) -> Answerer {
            match words[0] {
                $($fixed_name => answerer!(generated::$fixed::),)*
                $($any_name => {
                    let features = words[1..].iter().map(|name| Named::from_name(name).unwrap());
                    let subtarget = generated::$any::Subtarget::new(features);
                    answerer!(subtarget.)
                })*
                other => panic!("there is no module {other}"),
            }
        }

        fn register_lister_for(name: &str) -> Option<Answerer> {
            match name {
                $($registers_name => Some(register_lister!($with_registers)),)*
                _ => None,
            }
        }
    };
}

include!("modules.rs");

fn main() {
    let mut out = BufWriter::new(stdout().lock());
    let (mut answer, mut list_registers) = (None, None);
    for line in stdin().lines().map(Result::unwrap) {
        let reply = if let Some(choice) = line.strip_prefix('@') {
            let words: Vec<&str> = choice.split_whitespace().collect();
            (answer, list_registers) = (Some(answerer_for(&words)), register_lister_for(words[0]));
            line
        } else if let Some(texts) = line.strip_prefix('?') {
            list_registers.as_ref().unwrap()(texts)
        } else {
            answer.as_ref().unwrap()(&line)
        };
        writeln!(out, "{reply}").unwrap();
    }
}
