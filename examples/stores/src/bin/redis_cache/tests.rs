use crate::cache::{connect, redis_cache};
use decorum::{build, decorate};
use redis::{Commands, cmd};
use std::cell::RefCell;
use std::io;
use std::net::TcpListener;
use std::process::{Child, Command, Stdio};
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::sync::{Arc, Once};
use std::time::Duration;

/// A `redis-server` of the test's own, which stops when it is dropped.
struct Server {
    process: Child,
    url: String,
}

impl Server {
    /// Another program may take a free port first, so it checks whose server answers.
    fn start() -> Self {
        for _ in 0..5 {
            let port = TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port();
            let process = Command::new("redis-server")
                .args(["--bind", "127.0.0.1", "--port", &port.to_string(), "--save", ""])
                .stdout(Stdio::null())
                .spawn()
                .expect("these tests need redis-server: `apt install redis-server` or `brew install redis`");
            let mut server = Self { process, url: format!("redis://127.0.0.1:{port}") };
            while server.process.try_wait().unwrap().is_none() {
                if server.is_up() {
                    return server;
                }
                std::thread::sleep(Duration::from_millis(10));
            }
        }
        panic!("redis-server did not start");
    }

    fn is_up(&self) -> bool {
        let info = self.direct().and_then(|mut redis| cmd("INFO").query::<String>(&mut redis));
        info.is_ok_and(|info| info.contains(&format!("process_id:{}\r", self.process.id())))
    }

    fn direct(&self) -> redis::RedisResult<redis::Connection> {
        redis::Client::open(&*self.url)?.get_connection()
    }

    fn only_key(&self) -> String {
        let keys: Vec<String> = self.direct().unwrap().keys("*").unwrap();
        assert_eq!(keys.len(), 1, "{keys:?}");
        keys[0].clone()
    }

    fn client(&self, timeout: Duration) -> Client {
        let redis = connect(&self.url).unwrap();
        Client { cache: build!(redis_cache(redis, "test", timeout = timeout)), runs: 0.into() }
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.process.kill().unwrap();
        self.process.wait().unwrap();
    }
}

const PATIENT: Duration = Duration::from_secs(30);

struct Client {
    cache: redis_cache,
    runs: AtomicU32,
}

decorate!(redis_cache in self.cache => impl Client {
    async fn join(&self, left: &str, right: &str) -> Result<String, ()> {
        self.runs.fetch_add(1, Relaxed);
        if left.is_empty() { Err(()) } else { Ok(format!("{left}+{right}")) }
    }

    async fn show<T: serde::Serialize + std::fmt::Debug>(&self, value: T) -> Result<String, ()> {
        Ok(format!("{value:?} {}", size_of::<T>()))
    }
});

struct Other(Client);

decorate!(redis_cache in self.0.cache => impl Other {
    async fn join(&self, left: &str, right: &str) -> Result<String, ()> {
        Ok(format!("{right}+{left}"))
    }
});

thread_local!(static LOG: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) });

struct Log;

impl io::Write for Log {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        LOG.with_borrow_mut(|log| log.write(bytes))
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Calls `join`, and returns what that has logged.
async fn logged_by_a_call(client: &Client) -> String {
    static SUBSCRIBED: Once = Once::new();
    SUBSCRIBED.call_once(|| tracing_subscriber::fmt().with_writer(|| Log).init());
    assert_eq!(client.join("a", "b").await.unwrap(), "a+b");
    String::from_utf8(LOG.take()).unwrap()
}

#[tokio::test]
async fn two_clients_share_results_and_removals() {
    let server = Server::start();
    let (one, two) = (server.client(PATIENT), Arc::new(server.client(PATIENT)));
    assert_eq!(logged_by_a_call(&one).await, "");
    let spawned = Arc::clone(&two);
    tokio::spawn(async move { logged_by_a_call(&spawned).await }).await.unwrap();
    assert_eq!((one.runs.load(Relaxed), two.runs.load(Relaxed)), (1, 0));

    assert!(two.cache.remove(Client::join, ("a", "b")).await.unwrap());
    assert!(!two.cache.remove(Client::join, ("a", "b")).await.unwrap());
    logged_by_a_call(&one).await;
    assert_eq!(one.runs.load(Relaxed), 2);
}

#[tokio::test]
async fn an_entry_has_the_ttl_and_an_error_has_no_entry() {
    let server = Server::start();
    let client = server.client(PATIENT);
    assert_eq!(client.join("", "b").await, Err(()));
    logged_by_a_call(&client).await;
    let left: i64 = server.direct().unwrap().pttl(server.only_key()).unwrap();
    assert!((1..=60_000).contains(&left), "{left}");
}

#[tokio::test]
async fn different_calls_have_different_keys() {
    let server = Server::start();
    let (client, other) = (server.client(PATIENT), Other(server.client(PATIENT)));
    assert_eq!(client.join("a\",\"b", "c").await.unwrap(), "a\",\"b+c");
    assert_eq!(client.join("a", "b\",\"c").await.unwrap(), "a+b\",\"c");
    assert_eq!(client.join("a", "b").await.unwrap(), "a+b");
    assert_eq!(other.join("a", "b").await.unwrap(), "b+a");
    assert_eq!(client.show(1_u8).await.unwrap(), "1 1");
    assert_eq!(client.show(1_u16).await.unwrap(), "1 2");
    assert_eq!(client.show(None::<Option<()>>).await.unwrap(), "None 1");
    assert_eq!(client.show(Some(None::<()>)).await.unwrap(), "Some(None) 1");
    assert!(client.cache.remove(Client::show::<u16>, (1,)).await.unwrap());
}

#[tokio::test]
async fn an_entry_that_cannot_be_read_is_replaced() {
    let server = Server::start();
    let client = server.client(PATIENT);
    logged_by_a_call(&client).await;
    let () = server.direct().unwrap().set(server.only_key(), "[").unwrap();
    assert!(logged_by_a_call(&client).await.contains("the cache cannot read"));
    assert_eq!(logged_by_a_call(&client).await, "");
    assert_eq!(client.runs.load(Relaxed), 2);
}

#[tokio::test]
async fn the_body_runs_when_the_server_is_slow() {
    let server = Server::start();
    let client = server.client(Duration::from_millis(50));
    cmd("CLIENT").arg("PAUSE").arg(60_000).exec(&mut server.direct().unwrap()).unwrap();
    let log = logged_by_a_call(&client).await;
    assert!(log.contains("WARN") && log.contains("deadline has elapsed"), "{log}");
}

#[tokio::test]
async fn the_body_runs_when_the_server_has_stopped() {
    let server = Server::start();
    let (one, two) = (server.client(PATIENT), server.client(PATIENT));
    logged_by_a_call(&one).await;
    drop(server);
    for client in [&one, &two] {
        assert!(logged_by_a_call(client).await.contains("the cache cannot read"));
    }
    assert_eq!((one.runs.load(Relaxed), two.runs.load(Relaxed)), (2, 1));
    assert!(one.cache.remove(Client::join, ("a", "b")).await.is_err());
}
