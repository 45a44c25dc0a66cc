//! What time.c does, for the Rust modules.
use std::hint::black_box;
use std::time::Instant;

mod generated;
use generated::legalgen::{Step, Type};

const ROUNDS: usize = 21;

#[inline(never)]
fn measure<Query>(parse: impl Fn(&str) -> Query, get_action: impl Fn(&Query) -> Step) {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut lines = input.lines();
    let (distinct_count, _) = lines.next().unwrap().split_once(' ').unwrap();
    let texts = lines.by_ref().take(distinct_count.parse().unwrap());
    let distinct: Vec<Query> = texts.map(parse).collect();
    let sequence: Vec<&Query> = lines
        .map(|index| &distinct[index.parse::<usize>().unwrap()])
        .collect();

    let mut checksum = 0u64;
    let mut times = [0.0; ROUNDS];
    for time in &mut times {
        let start = Instant::now();
        checksum = black_box(black_box(&sequence).iter().fold(checksum, |sum, query| {
            let step = get_action(query);
            let new_type = step.new_type.map_or(0, Type::to_bits);
            sum.wrapping_add(step.action as u64 + u64::from(step.type_index) + new_type)
        }));
        *time = start.elapsed().as_nanos() as f64 / sequence.len() as f64;
    }
    times.sort_by(f64::total_cmp);
    println!("{:.3} {checksum}", times[ROUNDS / 2]);
}

macro_rules! with_modules {
    ([$($fixed:ident = $fixed_name:literal,)*] $with_registers:tt [$($any:ident = $any_name:literal,)*]) => {
        fn main() {
            let args: Vec<String> = std::env::args().collect();
            match args[1].as_str() {
                $($fixed_name => {
                    use generated::$fixed::{get_action, parse_query};
                    measure(|text| parse_query(text).unwrap(), get_action);
                })*
                $($any_name => {
                    let features = args[2..].iter().map(|name| generated::legalgen::Named::from_name(name).unwrap());
                    let subtarget = generated::$any::Subtarget::new(features);
                    measure(|text| subtarget.parse_query(text).unwrap(), |query| subtarget.get_action(query));
                })*
                other => panic!("there is no module {other}"),
            }
        }
    };
}

include!("modules.rs");
