#![deny(deprecated)]
use decorum::builtin::{memoize, memoize_ok, span};
use decorum::{build, decorate, decorator};
use macro_rules_attribute::apply;
use std::sync::LazyLock;

decorator! { struct briefly: memoize(capacity = 8); }
static CACHE: LazyLock<memoize> = LazyLock::new(|| build!(memoize));

decorate!(span, memoize_ok => fn plain(#[skip] token: &str) -> Option<usize> { Some(token.len()) });
decorate!(span, &CACHE => fn shared(#[skip] (a, b): (u8, u8)) -> u8 { a + b });

struct Api(memoize);

decorate!(span { .. }, decorum::Decorum => impl Api {
    #[skip(decorum::Decorum)]
    #[with(briefly { .. })]
    fn preset(id: u8, #[skip] token: &str) -> usize { id as usize + token.len() }

    #[cfg_attr(all(), with(memoize { .. } in self.0))]
    fn found(&self, #[cfg_attr(all(), skip)] token: &str) -> usize { token.len() }
});

#[async_trait::async_trait]
trait Remote { async fn boxed(#[allow(unused)] token: String) -> usize; }

#[async_trait::async_trait]
#[apply(decorate!)]
#[with(span, memoize)]
impl Remote for Api {
    async fn boxed(#[skip] token: String) -> usize { token.len() }
}

fn main() {}
