//! A cache that several machines share: `cargo run --bin redis_cache redis://127.0.0.1:6379`.

mod cache;
#[cfg(test)]
mod tests;

use cache::{Result, connect, redis_cache};
use decorum::{build, decorate};
use std::time::{Duration, Instant};

struct Prices {
    cache: redis_cache,
}

impl Prices {
    decorate!(redis_cache in self.cache =>
        async fn quote(&self, item: &str, count: u64) -> Result<u64> {
            // This stands for a slow query.
            tokio::time::sleep(Duration::from_millis(500)).await;
            Ok(u64::try_from(item.len())? * count)
        }
    );
}

#[tokio::main]
async fn main() -> Result<()> {
    tracing_subscriber::fmt().init();
    let url = std::env::args().nth(1).ok_or("give the address of a Redis server")?;
    let prices = Prices { cache: build!(redis_cache(connect(&url)?, "shop")) };
    for _ in 0..2 {
        let start = Instant::now();
        println!("{} after {:.0?}", prices.quote("tea", 3).await?, start.elapsed());
    }
    println!("removed: {}", prices.cache.remove(Prices::quote, ("tea", 3)).await?);
    Ok(())
}
