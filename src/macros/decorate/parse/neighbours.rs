//! Tells whether another attribute macro may read the signature that we write.
//!
//! ```text
//! In:  attributes: [[inline] [doc = " Adds."]]      Out: watched: []
//! In:  attributes: [[tracing::instrument]]          Out: watched: [yes]
//! ```
//!
//! Such a macro must find the user's own tokens there: it cannot see through a `ty` fragment, and
//! it would log the whole of a value whose pattern we had replaced with a name.

/// Any attribute that is not the compiler's own may be a macro. The function comes twice: to be
/// kept, and to be looked into.
#[doc(hidden)]
#[macro_export]
macro_rules! __neighbours {
    (
        layers: $layers:tt function: $function:tt
        {
            attributes: [$([
                $(doc)? $(inline)? $(must_use)? $(allow)? $(expect)? $(warn)? $(deny)? $(forbid)?
                $(cfg)? $(cold)? $(deprecated)? $(test)? $(unsafe)? $(no_mangle)?
                $(($($list:tt)*))? $(= $value:expr)?
            ])*]
            qualifiers: $qualifiers:tt kind: $kind:tt name: $name:tt generics: $generics:tt
        }
        list: $parameters:tt alias: $alias:tt rest: $rest:tt
    ) => {
        $crate::__receiver! {
            $parameters function: { layers: $layers function: $function rest: $rest }
            layers: $layers watched: [] kind: $kind alias: $alias $parameters
        }
    };
    (
        layers: $layers:tt function: $function:tt
        { attributes: $attributes:tt qualifiers: $qualifiers:tt kind: $kind:tt $($more:tt)* }
        list: $parameters:tt alias: $alias:tt rest: $rest:tt
    ) => {
        $crate::__receiver! {
            $parameters function: { layers: $layers function: $function rest: $rest }
            layers: $layers watched: [yes] kind: $kind alias: $alias $parameters
        }
    };
}
