//! Treats a method of `#[async_trait]` as the `async fn` that it was.
//!
//! ```text
//! In:  fn put<'life0, 'async_trait>(&'life0 mut self, n: u8) -> Pin<Box<..>> {
//!          Box::pin(async move { let mut __self = self; let mut n = n; let _: () = { .. }; })
//!      }
//! Out: kind: async  list: (&'life0 mut self, mut n: u8)
//!      boxed: [{ output: __boxed alias: [__self] }] block: { .. }
//! ```
//!
//! The lifetime `'async_trait` marks such a method. Its body gives a future, which is awaited
//! inside the layers. Where the body is just as `#[async_trait]` wrote it, the `let`s go back into
//! the parameter list, because they would move what a hook needs in order to rerun the body.
//! `alias` is then the body's name for `self`, and `output` stands for the boxed future's type.

/// Looks for the mark among the lifetimes, which come first. Any other function stays as it is.
#[doc(hidden)]
#[macro_export]
macro_rules! __async_trait {
    (
        [$('life0,)? $('life1,)? $('life2,)? $('life3,)? 'async_trait $($generics:tt)*]
        { $box:ident::pin($async:tt move { $($inside:tt)* }) } $output:tt block: $block:tt
        function: { attributes: $attributes:tt qualifiers: $q:tt kind: $kind:tt $($function:tt)* }
        $($state:tt)*
    ) => {
        $crate::__async_trait_lets! {
            whole: {
                block: $block
                function: { attributes: $attributes qualifiers: $q kind: async $($function)* }
                $($state)*
            }
            alias: [] lets: [] $($inside)*
        }
    };
    (
        [$('life0,)? $('life1,)? $('life2,)? $('life3,)? 'async_trait $($generics:tt)*] $copy:tt
        $output:tt $($whole:tt)*
    ) => {
        $crate::__awaited_whole! { { $($whole)* } }
    };
    ([$lifetime:lifetime $(: $($bound:lifetime $(+)?)+)?, $($generics:tt)*] $($state:tt)*) => {
        $crate::__async_trait! { [$($generics)*] $($state)* }
    };
    // `__body!` asks only whether there are generics.
    ($generics:tt $copy:tt $output:tt $($state:tt)*) => {
        $crate::__body! { [<>] $output $copy boxed: [] closure_hint: [] $($state)* }
    };
}

/// Reads the `let`s up to the user's block, and keeps the pattern and the source of each. As a
/// `block` fragment, that block draws no `unused_braces` warning.
#[doc(hidden)]
#[macro_export]
macro_rules! __async_trait_lets {
    (
        whole: $whole:tt alias: [] lets: []
        $(
            if let ::core::option::Option::Some(__ret) = ::core::option::Option::None::<$type:ty>
            { $(# $attribute:tt)* return __ret; }
        )?
        let $alias:tt = self; $($rest:tt)*
    ) => {
        $crate::__async_trait_lets! { whole: $whole alias: [$alias] lets: [] $($rest)* }
    };
    (whole: $whole:tt alias: [] lets: [] let mut $alias:tt = self; $($rest:tt)*) => {
        $crate::__async_trait_lets! { whole: $whole alias: [$alias] lets: [] $($rest)* }
    };
    (
        whole: $whole:tt alias: [] lets: []
        if let ::core::option::Option::Some(__ret) = ::core::option::Option::None::<$type:ty>
        { $(# $attribute:tt)* return __ret; } $($rest:tt)*
    ) => {
        $crate::__async_trait_lets! { whole: $whole alias: [] lets: [] $($rest)* }
    };
    // Plain names leave the list as it is.
    (
        whole: { block: $whole:tt $($state:tt)* } alias: $alias:tt
        lets: [$([[$name:ident] $source:tt])*]
        let $(_: ())? $(())? $(__ret: $type:ty)? = $block:block; $(# $attribute:tt __ret)?
    ) => {
        $crate::__body! {
            [] [] {} boxed: [{ output: __boxed alias: $alias }] closure_hint: []
            block: {
                $($crate::__if_same! { [$name $source] {} { let $name = $source; } })*
                $block
            }
            $($state)*
        }
    };
    (
        whole: { block: $b:tt function: $f:tt list: $list:tt $($whole:tt)* } alias: $alias:tt
        lets: $lets:tt let $(_: ())? $(())? $(__ret: $type:ty)? = $block:block; $(# $a:tt __ret)?
    ) => {
        $crate::__patterns_restored! {
            whole: { block: $b function: $f list: $list $($whole)* } alias: $alias
            block: { $block } done: [] lets: $lets $list $list
        }
    };
    (
        whole: $whole:tt alias: $alias:tt lets: [$($done:tt)*]
        $(#[cfg $condition:tt])* let $name:tt = $source:ident; $($rest:tt)*
    ) => {
        $crate::__async_trait_lets! {
            whole: $whole alias: $alias lets: [$($done)* [[$name] $source]] $($rest)*
        }
    };
    (whole: $whole:tt alias: $alias:tt lets: $lets:tt $(#[cfg $if:tt])* let $a:tt $($r:tt)*) => {
        $crate::__async_trait_pattern! {
            whole: $whole alias: $alias lets: $lets pattern: [$a] $($r)*
        }
    };
    (whole: $whole:tt $($other:tt)*) => {
        $crate::__awaited_whole! { $whole }
    };
}

/// Reads the pattern of one `let`.
#[doc(hidden)]
#[macro_export]
macro_rules! __async_trait_pattern {
    (
        whole: $whole:tt alias: $alias:tt lets: [$($done:tt)*] pattern: [$($pattern:tt)*]
        $($last:ident)? $(($($a:tt)*))? $({ $($b:tt)* })?
        = $($name:ident)? $({ let $source:ident = $again:ident; $last_time:ident })?; $($rest:tt)*
    ) => {
        $crate::__async_trait_lets! {
            whole: $whole alias: $alias
            lets: [$($done)* [
                [$($pattern)* $($last)? $(($($a)*))? $({ $($b)* })?] $($name)? $($source)?
            ]]
            $($rest)*
        }
    };
    (whole: $whole:tt alias: $alias:tt lets: $lets:tt pattern: $pattern:tt $(= $($r:tt)*)?) => {
        $crate::__awaited_whole! { $whole }
    };
    (whole: $whole:tt alias: $alias:tt lets: $lets:tt pattern: [$($p:tt)*] $a:tt $($r:tt)*) => {
        $crate::__async_trait_pattern! {
            whole: $whole alias: $alias lets: $lets pattern: [$($p)* $a] $($r)*
        }
    };
}

/// Gives each parameter its pattern. The receiver and references have no `let`, and so no pattern.
/// The list comes twice: to be looked into, and to be handed on.
#[doc(hidden)]
#[macro_export]
macro_rules! __patterns_restored {
    (
        whole: { block: $b:tt function: $f:tt list: $list:tt $($whole:tt)* } alias: $alias:tt
        block: $block:tt done: [$($done:tt)*] lets: [] () ()
    ) => {
        $crate::__body! {
            [] [] {} boxed: [{ output: __boxed alias: $alias }] closure_hint: [] block: $block
            function: $f list: ($($done)*) $($whole)*
        }
    };
    (
        whole: $whole:tt alias: $alias:tt block: $block:tt done: [$($done:tt)*] lets: $lets:tt
        ($(# $attribute:tt)* $($word:ident)+ : & $lifetime:lifetime mut $($after:tt)*)
        ($(# $a:tt)* $($w:ident)+ : & $l:lifetime mut $type:ty $(, $($rest:tt)*)?)
    ) => {
        $crate::__patterns_restored! {
            whole: $whole alias: $alias block: $block
            done: [$($done)* $(# $a)* $($w)+: &$l mut $type,] lets: $lets
            ($($($rest)*)?) ($($($rest)*)?)
        }
    };
    (
        whole: $whole:tt alias: $alias:tt block: $block:tt done: [$($done:tt)*] lets: $lets:tt
        ($(# $attribute:tt)* $($word:ident)+ : & $lifetime:lifetime $($after:tt)*)
        ($(# $a:tt)* $($w:ident)+ : & $l:lifetime $type:ty $(, $($rest:tt)*)?)
    ) => {
        $crate::__patterns_restored! {
            whole: $whole alias: $alias block: $block
            done: [$($done)* $(# $a)* $($w)+: &$l $type,] lets: $lets
            ($($($rest)*)?) ($($($rest)*)?)
        }
    };
    (
        whole: $whole:tt alias: $alias:tt block: $block:tt done: [] lets: $lets:tt
        ($(# $attribute:tt)* $(& $lifetime:lifetime)? $(mut)? self $($after:tt)*)
        ($(# $a:tt)* $(& $l:lifetime)? $($w:ident)+ $(: $type:ty)? $(, $($rest:tt)*)?)
    ) => {
        $crate::__patterns_restored! {
            whole: $whole alias: $alias block: $block
            done: [$(# $a)* $(&$l)? $($w)+ $(: $type)?,] lets: $lets
            ($($($rest)*)?) ($($($rest)*)?)
        }
    };
    (
        whole: $whole:tt alias: $alias:tt block: $block:tt done: [$($done:tt)*]
        lets: [[[$($pattern:tt)*] $source:tt] $($lets:tt)*]
        ($(# $a:tt)* $name:ident $($after_mut:ident)? : $type:ty $(, $($rest:tt)*)?) $list:tt
    ) => {
        $crate::__patterns_restored! {
            whole: $whole alias: $alias
            block: {
                $crate::__if_same! {
                    [$source $($after_mut)? $name] {} { $crate::__refuse! { foreign_let } }
                }
                $block
            }
            done: [$($done)* $(# $a)* $($pattern)*: $type,] lets: [$($lets)*]
            ($($($rest)*)?) ($($($rest)*)?)
        }
    };
    (whole: $whole:tt $($other:tt)*) => {
        $crate::__awaited_whole! { $whole }
    };
}

/// Goes on with a body of any other shape, whose future is awaited as it is.
#[doc(hidden)]
#[macro_export]
macro_rules! __awaited_whole {
    ({
        block: $block:tt
        function: { attributes: $attributes:tt qualifiers: $q:tt kind: $kind:tt $($function:tt)* }
        $($state:tt)*
    }) => {
        $crate::__body! {
            [] [] {} boxed: [{ output: __boxed alias: [] }] closure_hint: []
            block: { __boxed.run((), |()| $block).await }
            function: { attributes: $attributes qualifiers: $q kind: async $($function)* }
            $($state)*
        }
    };
}
