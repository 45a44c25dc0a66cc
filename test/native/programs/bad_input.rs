//! Asks awkward.yaml's module what no back end should.
#![forbid(unsafe_code)]

mod generated;
use generated::loop_::{Feature, Subtarget};
use generated::loop_1::*;

const V4S32: Type = Type::vector(4, Type::S32).unwrap();
const _: () =
    assert!(V4S32.size() == 128 && Type::scalar(0).is_none() && Type::float(24).is_none());
const _: () = assert!(Type::vector(2, V4S32).is_none() && Memory::new(V4S32, 24).is_none());

fn action_of(query: Query) -> Action {
    get_action(&query).action
}

fn main() {
    let sound = [Type::S32, V4S32, Type::BF16, pointer(0).unwrap()];
    for (each, bit) in sound
        .into_iter()
        .flat_map(|each| (0..64).map(move |bit| (each, bit)))
    {
        let flipped = Type::from_bits(each.to_bits() ^ (1 << bit));
        let mut query = Query::new(Opcode::G_SHL, [Type::S32]);
        query.types[1] = flipped;
        assert_eq!(
            action_of(query),
            flipped.map_or(Action::Unsupported, |_| Action::Legal)
        );
        assert_eq!(
            flipped,
            flipped.and_then(|shown| parse_type(&shown.to_string()).ok())
        );
    }

    let load = Query::new(Opcode::G_LOAD, [Type::S32, sound[3]]);
    assert_eq!(action_of(load), Action::Unsupported);
    assert_eq!(
        action_of(load.with_memory(Memory::new(Type::S32, 1 << 35).unwrap())),
        Action::Legal
    );
    assert_eq!(
        action_of(Query::new(Opcode::G_ADD, [])),
        Action::Unsupported
    );
    let extend = Query::new(Opcode::G_SEXT_INREG, [Type::S32]);
    assert_eq!(
        action_of(extend.with_immediates([1 - (1 << 53), 0])),
        Action::Legal
    );
    assert_eq!(
        action_of(extend.with_immediates([i64::MIN, 0])),
        Action::Unsupported
    );

    let error = parse_query("G_SHL s32 s0").unwrap_err();
    assert_eq!((error.kind, error.offset), (ParseErrorKind::Type, 10));
    assert_eq!(parse_query("i32.add s8").unwrap().opcode, Opcode::i32_add_);
    assert_eq!(
        action_of(Query::new(Opcode::type_, [Type::S8])),
        Action::Legal
    );
    assert_eq!(
        [Register::None, Register::fn_].map(Register::assembly_name),
        ["??/", "é"]
    );
    let subtarget = Subtarget::new([Feature::Self_, Feature::_3d]);
    assert_eq!(format!("{subtarget:?}"), "{Self_, _3d}");
    println!("done");
}
