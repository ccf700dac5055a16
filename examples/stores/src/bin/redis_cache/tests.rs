use crate::cache::redis_cache;
use crate::connection::Redis;
use decorum::{build, decorate};
use redis::{Commands, cmd};
use std::cell::RefCell;
use std::io;
use std::net::{TcpListener, TcpStream};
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
        Client::new(&self.url, timeout)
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
    #[skip]
    fn new(url: &str, timeout: Duration) -> Self {
        let cache = build!(redis_cache(Redis::new(url).unwrap(), "join", timeout = timeout));
        Self { cache, runs: 0.into() }
    }

    async fn join(&self, left: &str, right: &str) -> Result<String, ()> {
        self.runs.fetch_add(1, Relaxed);
        if left.is_empty() { Err(()) } else { Ok(format!("{left}+{right}")) }
    }

    async fn reversed(&self, left: &str, right: &str) -> Result<String, ()> {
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

    assert!(two.cache.remove(("a", "b")).await.unwrap());
    assert!(!two.cache.remove(("a", "b")).await.unwrap());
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
    let client = server.client(PATIENT);
    assert_eq!(client.join("a\",\"b", "c").await.unwrap(), "a\",\"b+c");
    assert_eq!(client.join("a", "b\",\"c").await.unwrap(), "a+b\",\"c");

    let redis = Redis::new(&server.url).unwrap();
    let show = decorate!(redis_cache(redis.clone(), "show", timeout = PATIENT) =>
        async |value: Option<Option<()>>| Ok::<_, ()>(format!("{value:?}"))
    );
    let count = decorate!(redis_cache(redis, "count", timeout = PATIENT) =>
        async |value: Option<Option<()>>| Ok::<_, ()>(value.iter().count().to_string())
    );
    let shown = [show(None).await, show(Some(None)).await, count(None).await];
    assert_eq!(shown.map(Result::unwrap), ["None", "Some(None)", "0"]);
}

#[tokio::test]
async fn a_second_function_never_gets_the_first_ones_results() {
    let server = Server::start();
    let client = server.client(PATIENT);
    logged_by_a_call(&client).await;
    assert_eq!(client.reversed("a", "b").await.unwrap(), "b+a");
    assert!(logged_by_a_call(&client).await.contains("another function has the name `join`"));
    assert_eq!(server.only_key(), r#"("join",("a","b"))"#);
}

#[tokio::test]
async fn any_ttl_is_stored() {
    let server = Server::start();
    let mut client = server.client(PATIENT);
    for ttl in [Duration::from_nanos(1), Duration::MAX] {
        client.cache.ttl = ttl;
        client.cache.remove(("a", "b")).await.unwrap();
        assert_eq!(logged_by_a_call(&client).await, "");
    }
    assert!(server.direct().unwrap().ttl::<_, i64>(server.only_key()).unwrap() > 1_000_000_000);
}

#[tokio::test]
async fn a_long_timeout_outlasts_the_clients_own() {
    let server = Server::start();
    let client = server.client(PATIENT);
    logged_by_a_call(&client).await;
    cmd("CLIENT").arg("PAUSE").arg(700).exec(&mut server.direct().unwrap()).unwrap();
    assert_eq!((&*logged_by_a_call(&client).await, client.runs.load(Relaxed)), ("", 1));
}

#[tokio::test]
async fn it_connects_again_after_a_refused_login() {
    let server = Server::start();
    let mut direct = server.direct().unwrap();
    let mut require =
        |password| cmd("CONFIG").arg(&["SET", "requirepass", password]).exec(&mut direct);
    let client = Client::new(&server.url.replace("//", "//:new@"), PATIENT);
    require("old").unwrap();
    assert!(logged_by_a_call(&client).await.contains("the cache cannot read"));
    require("new").unwrap();
    assert_eq!(logged_by_a_call(&client).await, "");
}

#[tokio::test]
async fn it_connects_again_after_a_connection_has_gone_silent() {
    let server = Server::start();
    let relay = TcpListener::bind("127.0.0.1:0").unwrap();
    let mut client = Client::new(&format!("redis://{}", relay.local_addr().unwrap()), PATIENT);
    let address = server.url.replace("redis://", "");
    // When the server closes a connection, the relay keeps the client's end open, and says nothing.
    std::thread::spawn(move || {
        for near in relay.incoming().take(2).map(Result::unwrap) {
            let (near, far) = (Arc::new(near), Arc::new(TcpStream::connect(&address).unwrap()));
            for (from, to) in [(near.clone(), far.clone()), (far, near.clone())] {
                std::thread::spawn(move || io::copy(&mut &*from, &mut &*to));
            }
            std::mem::forget(near);
        }
    });
    logged_by_a_call(&client).await;
    cmd("CLIENT").arg(&["KILL", "TYPE", "normal"]).exec(&mut server.direct().unwrap()).unwrap();
    client.cache.timeout = Duration::from_millis(100);
    assert!(logged_by_a_call(&client).await.contains("deadline has elapsed"));
    client.cache.timeout = PATIENT;
    assert_eq!((&*logged_by_a_call(&client).await, client.runs.load(Relaxed)), ("", 2));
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
    assert!(one.cache.remove(("a", "b")).await.is_err());
}
