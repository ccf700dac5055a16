mod concurrent;
mod expiry;
mod growth;
mod keys;
mod load;
mod recursion;
mod removal;
mod workloads;
