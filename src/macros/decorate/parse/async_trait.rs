//! Recovers the `async fn` from what `#[async_trait]` has made of it.
//!
//! ```text
//! In:  fn put<'life0, 'async_trait>(&'life0 mut self, n: u8) -> Pin<Box<..>> {
//!          Box::pin(async move { let mut __self = self; let mut n = n; let _: () = { .. }; })
//!      }
//! Out: kind: async  boxed: [Box]  alias: [__self]
//!      list: (&'life0 mut self, mut n: u8)  body: { .. }
//! ```
//!
//! The `let`s are taken out, because they would move what a hook needs in order to rerun the body.
//! If the block has some other form, it is wrapped whole.

/// Starts on a body that is one boxed `async` block. It comes twice, to be looked into and kept.
#[doc(hidden)]
#[macro_export]
macro_rules! __boxed_future {
    (
        state: $state:tt
        function: {
            attributes: $attributes:tt qualifiers: $qualifiers:tt kind: $kind:tt name: $name:tt
            generics: [$($generics:tt)*]
        }
        list: $list:tt body: { $box:tt::pin($async:tt move $block:tt) } $body:tt
    ) => {
        $crate::__find_async_trait! {
            state: $state list: $list
            plain: {
                function: {
                    attributes: $attributes qualifiers: $qualifiers kind: $kind name: $name
                    generics: [$($generics)*]
                }
                body: $body
            }
            async: {
                function: {
                    attributes: $attributes qualifiers: $qualifiers kind: $async name: $name
                    generics: [$($generics)*]
                }
                box: $box block: $block $block
            }
            $($generics)*
        }
    };
}

/// Looks for the lifetime that marks such a method. Any other function stays sync.
#[doc(hidden)]
#[macro_export]
macro_rules! __find_async_trait {
    (
        state: $state:tt list: $list:tt plain: $plain:tt
        async: { function: $function:tt box: $box:tt block: $block:tt { $($inside:tt)* } }
        $before:tt $('life0,)? $('life1,)? $('life2,)? $('life3,)? $('life4,)? $('life5,)?
        'async_trait $($rest:tt)*
    ) => {
        $crate::__async_trait_lets! {
            whole: { state: $state function: $function box: $box list: $list block: $block }
            self: [] patterns: [] $($inside)*
        }
    };
    (state: $state:tt list: $list:tt plain: $plain:tt async: $async:tt $a:tt $($rest:tt)*) => {
        $crate::__find_async_trait! {
            state: $state list: $list plain: $plain async: $async $($rest)*
        }
    };
    (
        state: { layers: $layers:tt handles: $handles:tt tail: $tail:tt } list: $list:tt
        plain: { function: $function:tt body: $body:tt } async: $async:tt
    ) => {
        $crate::__output! {
            $tail layers: $layers handles: $handles function: $function list: $list hoisted: []
            body: $body tail: $tail
        }
    };
}

/// Reads the `let`s up to the user's block, and keeps the pattern of each.
#[doc(hidden)]
#[macro_export]
macro_rules! __async_trait_lets {
    (
        whole: $whole:tt self: [] patterns: []
        if let ::core::option::Option::Some(__ret) = ::core::option::Option::None::<$type:ty>
        $early:tt $($rest:tt)*
    ) => {
        $crate::__async_trait_lets! { whole: $whole self: [] patterns: [] $($rest)* }
    };
    (whole: $whole:tt self: [] patterns: [] let mut $alias:ident = self; $($rest:tt)*) => {
        $crate::__async_trait_lets! { whole: $whole self: [$alias] patterns: [] $($rest)* }
    };
    (whole: $whole:tt self: [] patterns: [] let $alias:ident = self; $($rest:tt)*) => {
        $crate::__async_trait_lets! { whole: $whole self: [$alias] patterns: [] $($rest)* }
    };
    (
        whole: $whole:tt self: $self:tt patterns: $patterns:tt
        let $(_: ())? $(())? $(__ret: $type:ty)? = $body:tt; $(# $attribute:tt __ret)?
    ) => {
        $crate::__async_trait_list! {
            whole: $whole $whole self: $self output: [($($type)?)] body: $body patterns: $patterns
        }
    };
    (
        whole: $whole:tt self: $self:tt patterns: [$($done:tt)*]
        $(#[cfg $condition:tt])* let $name:tt = $same:ident; $($rest:tt)*
    ) => {
        $crate::__async_trait_lets! {
            whole: $whole self: $self patterns: [$($done)* [$name]] $($rest)*
        }
    };
    (
        whole: $whole:tt self: $self:tt patterns: $patterns:tt
        $(#[cfg $condition:tt])* let $($rest:tt)*
    ) => {
        $crate::__async_trait_pattern! {
            whole: $whole self: $self patterns: $patterns pattern: [] $($rest)*
        }
    };
    (whole: $whole:tt $($other:tt)*) => {
        $crate::__async_trait_read! { whole: $whole }
    };
}

/// Reads the pattern of one `let`.
#[doc(hidden)]
#[macro_export]
macro_rules! __async_trait_pattern {
    (
        whole: $whole:tt self: $self:tt patterns: [$($done:tt)*] pattern: [$($pattern:tt)*]
        $last:tt = $($name:ident)? $({ let $($again:tt)* })?; $($rest:tt)*
    ) => {
        $crate::__async_trait_lets! {
            whole: $whole self: $self patterns: [$($done)* [$($pattern)* $last]] $($rest)*
        }
    };
    (
        whole: $whole:tt self: $self:tt patterns: [$($done:tt)*] pattern: []
        $first:tt $last:tt = $($name:ident)? $({ let $($again:tt)* })?; $($rest:tt)*
    ) => {
        $crate::__async_trait_lets! {
            whole: $whole self: $self patterns: [$($done)* [$first $last]] $($rest)*
        }
    };
    (whole: $whole:tt self: $self:tt patterns: $done:tt pattern: $pattern:tt $(= $($r:tt)*)?) => {
        $crate::__async_trait_read! { whole: $whole }
    };
    (
        whole: $whole:tt self: $self:tt patterns: $done:tt pattern: [$($pattern:tt)*]
        $next:tt $($rest:tt)*
    ) => {
        $crate::__async_trait_pattern! {
            whole: $whole self: $self patterns: $done pattern: [$($pattern)* $next] $($rest)*
        }
    };
}

/// Leaves the list as it is if every pattern is a plain name, and else puts the patterns back.
#[doc(hidden)]
#[macro_export]
macro_rules! __async_trait_list {
    (
        whole: $whole:tt
        { state: $state:tt function: $function:tt box: $box:tt list: $list:tt block: $block:tt }
        self: $self:tt output: $output:tt body: $body:tt patterns: [$([$name:ident])*]
    ) => {
        $crate::__async_trait_read! {
            whole: $whole list: $list self: $self output: $output body: $body
        }
    };
    (
        whole: $whole:tt
        { state: $state:tt function: $function:tt box: $box:tt list: $list:tt block: $block:tt }
        self: $self:tt output: $output:tt body: $body:tt patterns: $patterns:tt
    ) => {
        $crate::__patterns_restored! {
            whole: $whole found: { self: $self output: $output body: $body } done: []
            patterns: $patterns $list $list
        }
    };
}

/// Gives each parameter its pattern. The receiver and references have no `let`, and so no pattern.
#[doc(hidden)]
#[macro_export]
macro_rules! __patterns_restored {
    (whole: $whole:tt found: { $($found:tt)* } done: [$($done:tt)*] patterns: [] () ()) => {
        $crate::__async_trait_read! { whole: $whole list: ($($done)*) $($found)* }
    };
    (
        whole: $whole:tt found: $found:tt done: [] patterns: $patterns:tt
        ($(# $attribute:tt)* & $lifetime:lifetime $($word:ident)+ $(, $($rest:tt)*)?) $list:tt
    ) => {
        $crate::__patterns_restored! {
            whole: $whole found: $found done: [$(# $attribute)* &$lifetime $($word)+,]
            patterns: $patterns ($($($rest)*)?) ($($($rest)*)?)
        }
    };
    (
        whole: $whole:tt found: $found:tt done: [$($done:tt)*] patterns: $patterns:tt
        ($(# $attribute:tt)* $($word:ident)+ $(: $type:ty)? $(, $($rest:tt)*)?)
        ($(# $same:tt)* self $($after:tt)*)
    ) => {
        $crate::__patterns_restored! {
            whole: $whole found: $found done: [$($done)* $(# $attribute)* $($word)+ $(: $type)?,]
            patterns: $patterns ($($($rest)*)?) ($($($rest)*)?)
        }
    };
    (
        whole: $whole:tt found: $found:tt done: [$($done:tt)*] patterns: $patterns:tt
        ($(# $attribute:tt)* $($word:ident)+ : & $lifetime:lifetime $($after:tt)*)
        ($(# $same:tt)* $($same_word:ident)+ : $type:ty $(, $($rest:tt)*)?)
    ) => {
        $crate::__patterns_restored! {
            whole: $whole found: $found done: [$($done)* $(# $attribute)* $($word)+: $type,]
            patterns: $patterns ($($($rest)*)?) ($($($rest)*)?)
        }
    };
    (
        whole: $whole:tt found: $found:tt done: [$($done:tt)*]
        patterns: [[$($pattern:tt)*] $($patterns:tt)*]
        ($(# $attribute:tt)* $($word:ident)+ : $type:ty $(, $($rest:tt)*)?) $list:tt
    ) => {
        $crate::__patterns_restored! {
            whole: $whole found: $found done: [$($done)* $(# $attribute)* $($pattern)*: $type,]
            patterns: [$($patterns)*] ($($($rest)*)?) ($($($rest)*)?)
        }
    };
    (whole: $whole:tt $($other:tt)*) => {
        $crate::__async_trait_read! { whole: $whole }
    };
}

/// Goes on as for an `async fn`, with the parts that were found or else with the whole block.
#[doc(hidden)]
#[macro_export]
macro_rules! __async_trait_read {
    (
        whole: {
            state: { layers: $layers:tt handles: $handles:tt tail: $tail:tt }
            function: $function:tt box: $box:tt list: $written:tt block: $block:tt
        }
        list: $list:tt self: [$($self:tt)?] output: $output:tt body: $body:tt
    ) => {
        $crate::__neighbours! {
            layers: $layers function: $function $function list: $list alias: [$($self)?]
            rest: {
                handles: $handles tail: $tail hoisted: [] output: $output infer: []
                boxed: [$box] body: $body
            }
        }
    };
    (whole: { state: $state:tt function: $f:tt box: $box:tt list: $list:tt block: $b:tt }) => {
        $crate::__async_trait_read! {
            whole: { state: $state function: $f box: $box list: $list block: $b }
            list: $list self: [] output: [_] body: $b
        }
    };
}
