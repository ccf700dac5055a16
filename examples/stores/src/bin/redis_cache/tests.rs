use crate::cache::redis_cache;
use crate::connection::Redis;
use decorum::{build, decorate};
use redis::{Commands, cmd};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::fmt::Debug;
use std::io::{self, Read, Write};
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

    fn connections_received(&self) -> u32 {
        let info: redis::InfoDict = cmd("INFO").query(&mut self.direct().unwrap()).unwrap();
        info.get("total_connections_received").unwrap()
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
        let cache = build!(redis_cache(Redis::new(url).unwrap(), "join", timeout = timeout,
            connect_timeout = timeout));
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

impl Write for Log {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        LOG.with_borrow_mut(|log| log.write(bytes))
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

async fn logged_by(work: impl Future<Output = ()>) -> String {
    static SUBSCRIBED: Once = Once::new();
    SUBSCRIBED.call_once(|| tracing_subscriber::fmt().with_writer(|| Log).init());
    work.await;
    String::from_utf8(LOG.take()).unwrap()
}

async fn logged_by_a_call(client: &Client) -> String {
    logged_by(async { assert_eq!(client.join("a", "b").await.unwrap(), "a+b") }).await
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
    assert_eq!(server.only_key(), r#"[2,"join",["a","b"]]"#);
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
    let log = logged_by_a_call(&client).await;
    // On a busy machine, the reply on the new connection may itself be late.
    assert!(log.is_empty() || log.contains("deadline has elapsed"), "{log}");
    client.cache.timeout = PATIENT;
    assert_eq!(logged_by_a_call(&client).await, "");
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

/// Returns the value through a cache twice, and gives the number of runs and the log.
async fn twice<T>(server: &Server, value: T) -> (u32, String)
where
    T: Serialize + DeserializeOwned + PartialEq + Clone + Debug,
{
    let (redis, runs) = (Redis::new(&server.url).unwrap(), Cell::new(0));
    let give = decorate!(redis_cache(redis, format!("{value:?}"), timeout = PATIENT) => async || {
        runs.set(runs.get() + 1);
        Ok::<_, ()>(value.clone())
    });
    let log = logged_by(async {
        assert_eq!([give().await, give().await], [Ok(value.clone()), Ok(value.clone())]);
    });
    let log = log.await;
    (runs.get(), log)
}

#[tokio::test]
async fn a_hit_is_the_value_that_was_stored_or_else_nothing_is_stored() {
    #[derive(Serialize, Deserialize, PartialEq, Clone, Debug)]
    struct Id(u8);
    #[derive(Serialize, Deserialize, PartialEq, Clone, Debug)]
    #[serde(untagged)]
    enum Ids {
        Many(Vec<Id>),
        One(Id),
        Shadowed(u8),
    }
    #[derive(Serialize, Deserialize, PartialEq, Clone, Debug)]
    #[serde(tag = "kind")]
    enum Event {
        Made { id: Id },
    }
    #[derive(Serialize, Deserialize, PartialEq, Clone, Debug)]
    struct Page {
        #[serde(flatten)]
        event: Event,
        #[serde(skip)]
        secret: u8,
    }
    let server = Server::start();
    let page = |secret| Page { event: Event::Made { id: Id(1) }, secret };
    for kept in [
        twice(&server, Ids::One(Id(1))).await,
        twice(&server, Ids::Many(vec![Id(1)])).await,
        twice(&server, page(0)).await,
        twice(&server, (0.1 + 0.2, u128::MAX)).await,
    ] {
        assert_eq!(kept, (1, String::new()));
    }
    for (runs, log) in [
        twice(&server, Ids::Shadowed(1)).await,
        twice(&server, page(1)).await,
        twice(&server, Some(None::<u8>)).await,
        twice(&server, f64::INFINITY).await,
        twice(&server, BTreeMap::from([((1, 2), 3)])).await,
    ] {
        assert!(runs == 2 && log.contains("the cache cannot store a result"), "{runs} {log}");
    }
}

#[tokio::test]
async fn an_entry_in_the_first_format_is_a_miss() {
    let server = Server::start();
    let () = server.direct().unwrap().set(r#"("join",("a","b"))"#, r#""old""#).unwrap();
    let client = server.client(PATIENT);
    assert_eq!((&*logged_by_a_call(&client).await, client.runs.load(Relaxed)), ("", 1));
}

#[tokio::test]
async fn remove_takes_an_array_for_a_slice() {
    let server = Server::start();
    let cache = build!(redis_cache(Redis::new(&server.url).unwrap(), "sum", timeout = PATIENT));
    let sum = decorate!(&cache => async |all: &[u64]| Ok::<u64, ()>(all.iter().sum()));
    assert_eq!(sum(&[1, 2]).await, Ok(3));
    assert!(!cache.remove((&[2_u64, 1],)).await.unwrap());
    assert!(cache.remove((&[1_u64, 2],)).await.unwrap());
}

#[tokio::test]
async fn remove_works_after_the_server_has_closed_an_idle_connection() {
    let server = Server::start();
    let client = server.client(PATIENT);
    logged_by_a_call(&client).await;
    cmd("CLIENT").arg(&["KILL", "TYPE", "normal"]).exec(&mut server.direct().unwrap()).unwrap();
    assert!(client.cache.remove(("a", "b")).await.unwrap());
}

#[tokio::test]
async fn an_error_reply_keeps_the_connection() {
    let server = Server::start();
    cmd("CONFIG").arg(&["SET", "maxmemory", "1"]).exec(&mut server.direct().unwrap()).unwrap();
    let (client, before) = (server.client(PATIENT), server.connections_received());
    for _ in 0..50 {
        assert!(logged_by_a_call(&client).await.contains("OOM"));
    }
    // One is the client's, and one asks for this count.
    assert_eq!(server.connections_received() - before, 2);
}

#[tokio::test]
async fn connecting_may_take_longer_than_a_reply() {
    const REPLY: Duration = Duration::from_millis(500);
    let server = Server::start();
    let relay = TcpListener::bind("127.0.0.1:0").unwrap();
    let mut client = Client::new(&format!("redis://{}", relay.local_addr().unwrap()), PATIENT);
    client.cache.timeout = REPLY;
    let address = server.url.replace("redis://", "");
    std::thread::spawn(move || {
        let mut near = relay.accept().unwrap().0;
        let mut first = [0];
        near.read_exact(&mut first).unwrap();
        std::thread::sleep(REPLY + REPLY / 2);
        let mut far = TcpStream::connect(address).unwrap();
        far.write_all(&first).unwrap();
        let (mut from, mut to) = (far.try_clone().unwrap(), near.try_clone().unwrap());
        std::thread::spawn(move || io::copy(&mut from, &mut to));
        io::copy(&mut near, &mut far)
    });
    assert_eq!([logged_by_a_call(&client).await, logged_by_a_call(&client).await], ["", ""]);
    assert_eq!(client.runs.load(Relaxed), 1);
}
