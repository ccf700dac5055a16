//! The parts that functions are made of. `$` stands for the parameter's position.

pub struct Parameter {
    pub declared: &'static str,
    pub value: &'static str,
    pub generic: Option<&'static str>,
    /// What the body may do with it.
    pub uses: &'static [&'static str],
}

pub struct Output {
    pub declared: &'static str,
    pub exits: &'static str,
    /// Ends on a temporary, which editions drop at different times.
    pub tail: &'static str,
    pub can_recurse: bool,
}

impl Output {
    /// The type for a layer's `-> Type`, unless it cannot be spelled there.
    pub fn inside(&self) -> Option<&'static str> {
        let declared = self.declared.strip_prefix("-> ").unwrap_or("()");
        declared.split(" where").next().filter(|spelled| !spelled.contains("impl"))
    }
}

const fn parameter(
    declared: &'static str,
    value: &'static str,
    uses: &'static [&'static str],
) -> Parameter {
    Parameter { declared, value, generic: None, uses }
}

const NOISY: &str = r#"Noisy("$")"#;
const PAIR: &str = r#"(Noisy("$.0"), Noisy("$.1"))"#;
const SUBJECT: &str = r#"Subject { left: Noisy("$.left"), right: Noisy("$.right"), layer: &OWN }"#;
const NEW_SUBJECT: &str = r#"Subject { left: Noisy("a"), right: Noisy("b"), layer: &OWN }"#;

const UNUSED: &[&str] = &[""];
const BORROWED: &[&str] = &["", "see(&p$);"];
const OWNED: &[&str] =
    &["", "see(&p$);", "drop(p$);", "if when(Branch) { drop(p$); }", "let m$ = p$;"];
const UNIQUE: &[&str] = &["see(&p$);", r#"*p$ = Noisy("new $");"#];
const BORROWED_SELF: &[&str] = &["", "see(&self);", "see(&self.right);"];
const UNIQUE_SELF: &[&str] =
    &["", "see(&self);", "see(&self.left);", r#"self.left = Noisy("new");"#];

pub const LAYERS: &[&str] = &["pass", "Decorum", "count", "count(step = 2)", "(&OWN)"];

pub const GUARDS: &[&str] = &["", "", "", " if when(Branch)", " if !when(Branch)"];

/// The last is no attribute of the compiler's own, and so gets the signature that a macro would.
pub const ATTRIBUTES: &[&str] = &["", "", "#[inline]", "#[rustfmt::skip]"];

pub const RECEIVERS: &[Parameter] = &[
    parameter(
        "&self",
        r#"&Subject { left: Noisy("l"), right: Noisy("r"), layer: &OWN }"#,
        BORROWED_SELF,
    ),
    parameter(
        "&mut self",
        r#"&mut Subject { left: Noisy("l"), right: Noisy("r"), layer: &OWN }"#,
        UNIQUE_SELF,
    ),
    parameter("self", SUBJECT, &["", "see(&self.left);", "drop(self);", "drop(self.right);"]),
    parameter("self", SUBJECT, &["if when(Branch) { drop(self.right); }", "let left = self.left;"]),
    parameter("mut self", SUBJECT, UNIQUE_SELF),
    parameter(
        "self: Box<Self>",
        r#"Box::new(Subject { left: Noisy("l"), right: Noisy("r"), layer: &OWN })"#,
        &["", "see(&self.left);", "if when(Branch) { drop(self.right); }"],
    ),
    parameter(
        "self: Arc<Self>",
        r#"Arc::new(Subject { left: Noisy("l"), right: Noisy("r"), layer: &OWN })"#,
        BORROWED_SELF,
    ),
    parameter(
        "mut self: Pin<&mut Self>",
        r#"Pin::new(&mut Subject { left: Noisy("l"), right: Noisy("r"), layer: &OWN })"#,
        UNIQUE_SELF,
    ),
];

pub const PARAMETERS: &[Parameter] = &[
    parameter("p$: Noisy", NOISY, OWNED),
    parameter("p$: Noisy", NOISY, OWNED),
    parameter("mut p$: Noisy", NOISY, &["", r#"p$ = Noisy("new $");"#]),
    parameter("_: Noisy", NOISY, UNUSED),
    parameter("_p$: Noisy", NOISY, UNUSED),
    parameter("ref p$: Noisy", NOISY, BORROWED),
    parameter("#[allow(unused)] p$: Noisy", NOISY, OWNED),
    parameter("#[cfg(any())] gone: Missing, p$: Noisy", NOISY, OWNED),
    parameter("(p$, _): (Noisy, Noisy)", PAIR, OWNED),
    parameter("(q$, p$): (Noisy, Noisy)", PAIR, OWNED),
    parameter("[.., p$]: [Noisy; 2]", r#"[Noisy("$[0]"), Noisy("$[1]")]"#, OWNED),
    parameter("Subject { right: p$, .. }: Self", SUBJECT, OWNED),
    parameter("Subject { left: q$, right: mut p$, layer: l$ }: Self", SUBJECT, OWNED),
    parameter("Wrapper(p$): Wrapper<Noisy>", r#"Wrapper(Noisy("$"))"#, OWNED),
    parameter("p$: Self", SUBJECT, &["see(&p$.left);", "if when(Branch) { drop(p$.right); }"]),
    parameter("p$: String", r#"String::from("$")"#, OWNED),
    parameter("Wrapper(p$): Wrapper<String>", r#"Wrapper(String::from("$"))"#, OWNED),
    parameter("p$: u8", "$", BORROWED),
    parameter("p$: Byte", "$", BORROWED),
    parameter("p$: Same<Noisy>", NOISY, OWNED),
    parameter("r#p$: Noisy", NOISY, OWNED),
    parameter("p$: Subject", SUBJECT, OWNED),
    parameter("p$: Same<&Noisy>", r#"&Noisy("$")"#, BORROWED),
    parameter("p$: Unique<'_, Noisy>", r#"&mut Noisy("$")"#, UNIQUE),
    parameter("&(p$, _): &(u8, u8)", "&($, 0)", BORROWED),
    parameter("p$: &Noisy", r#"&Noisy("$")"#, BORROWED),
    parameter("p$: &mut Noisy", r#"&mut Noisy("$")"#, UNIQUE),
    parameter("p$: Box<dyn Debug + Send>", r#"Box::new(Noisy("$"))"#, OWNED),
    parameter("p$: impl Debug", NOISY, OWNED),
    Parameter { declared: "p$: T$", value: NOISY, generic: Some("T$: Debug"), uses: OWNED },
];

pub const OUTPUTS: &[Output] = &[
    Output {
        declared: "",
        exits: "if when(Return) { return; }",
        tail: r#"see(&Noisy("temporary"))"#,
        can_recurse: true,
    },
    Output {
        declared: "-> usize",
        exits: r#"if when(Return) { return Noisy("early").size(); }"#,
        tail: r#"Noisy("temporary").size()"#,
        can_recurse: true,
    },
    Output {
        declared: "-> Box<dyn Debug>",
        exits: r#"if when(Return) { return Box::new(Noisy("result")); }"#,
        tail: r#"Box::new(Noisy("temporary").size())"#,
        can_recurse: true,
    },
    Output {
        declared: "-> Result<&'static [u8], Box<dyn Error>> where Self: Sized",
        exits: "fallible()?; if when(Return) { return Ok(&[1]); }",
        tail: r#"Ok(if Noisy("temporary").size() > 0 { &[1, 2] } else { &[] })"#,
        can_recurse: true,
    },
    Output { declared: "-> Self", exits: "", tail: NEW_SUBJECT, can_recurse: true },
    Output { declared: "-> Subject", exits: "", tail: NEW_SUBJECT, can_recurse: true },
    Output {
        declared: "-> Door<true>",
        exits: "if when(Return) { return Door(0); }",
        tail: r#"Door(Noisy("temporary").size())"#,
        can_recurse: true,
    },
    Output {
        declared: "-> Option<impl Debug>",
        exits: "fallible().ok()?;",
        tail: r#"Some((Noisy("result"), Noisy("temporary").size()))"#,
        can_recurse: false,
    },
];
