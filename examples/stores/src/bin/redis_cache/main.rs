//! A cache that several machines share: `cargo run --bin redis_cache redis://127.0.0.1:6379`.

mod cache;
mod connection;
mod entry;
#[cfg(test)]
mod tests;

use cache::redis_cache;
use connection::{Redis, Result};
use decorum::{build, decorate};
use std::time::{Duration, Instant};

struct Prices {
    quotes: redis_cache,
}

impl Prices {
    decorate!(redis_cache in self.quotes =>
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
    let prices = Prices { quotes: build!(redis_cache(Redis::new(&url)?, "shop:quote")) };
    for _ in 0..2 {
        let start = Instant::now();
        println!("{} after {:.0?}", prices.quote("tea", 3).await?, start.elapsed());
    }
    println!("removed: {}", prices.quotes.remove(("tea", 3)).await?);
    Ok(())
}
