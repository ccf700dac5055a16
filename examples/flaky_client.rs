//! Stacks `trace`, `memoize_ok` and `retry` on an async client of a server that often hangs up.
//!
//! `cargo run --example flaky_client --all-features`

use decorum::builtin::{memoize_ok, retry, trace};
use decorum::decorate;
use std::io;
use std::net::{Ipv4Addr, SocketAddr};
use std::time::Duration;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};
use tracing_subscriber::fmt::format::FmtSpan;

#[derive(Clone, Hash, PartialEq, Eq)]
struct Client {
    server: SocketAddr,
}

impl Client {
    decorate!(
        /// The span covers every call, the cache spares the server, and only a miss is retried.
        #[with(
            trace,
            memoize_ok(ttl = Duration::from_secs(60)) as Self::CACHE,
            retry(attempts = 4, delay = Duration::from_millis(10), jitter = true),
        )]
        async fn shout(&self, word: &str) -> io::Result<String> {
            tracing::info!("asking the server");
            let mut stream = TcpStream::connect(self.server).await?;
            stream.write_all(word.as_bytes()).await?;
            stream.shutdown().await?;
            let mut answer = String::new();
            match stream.read_to_string(&mut answer).await? {
                0 => Err(io::ErrorKind::UnexpectedEof.into()),
                _ => Ok(answer),
            }
        }
    );
}

/// Answers every third request, in capitals, and hangs up on the others.
async fn serve(listener: TcpListener) -> io::Result<()> {
    for answers in [false, false, true].into_iter().cycle() {
        let (mut stream, _) = listener.accept().await?;
        let mut word = String::new();
        stream.read_to_string(&mut word).await?;
        if answers {
            stream.write_all(word.to_uppercase().as_bytes()).await?;
        }
    }
    Ok(())
}

async fn shout_all(words: &[&str]) -> io::Result<Vec<String>> {
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).await?;
    let client = Client { server: listener.local_addr()? };
    tokio::spawn(serve(listener));
    let mut answers = Vec::new();
    for word in words {
        answers.push(client.shout(word).await?);
    }
    Ok(answers)
}

#[tokio::main]
async fn main() -> io::Result<()> {
    tracing_subscriber::fmt().with_span_events(FmtSpan::CLOSE).init();
    println!("{:?}", shout_all(&["hello", "world", "hello"]).await?);
    println!("{:?}", Client::CACHE.stats());
    Ok(())
}

#[tokio::test]
async fn each_word_is_fetched_once_despite_the_hang_ups() {
    let answers = tokio::spawn(shout_all(&["a", "b", "a"])).await.unwrap().unwrap();
    assert_eq!(answers, ["A", "B", "A"]);
    assert_eq!((Client::CACHE.stats().hits, Client::CACHE.stats().misses), (1, 2));
}
