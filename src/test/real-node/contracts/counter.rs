//! A counter that uses each entry point as Sylvia exports it, and one interface.

use cosmwasm_schema::cw_serde;
use cosmwasm_std::{to_json_binary, Binary, Reply, Response, StdError, StdResult, SubMsg, WasmMsg};
use cw_storage_plus::Item;
use sylvia::ctx::{ExecCtx, InstantiateCtx, MigrateCtx, QueryCtx, SudoCtx};
use sylvia::{contract, entry_points};

pub mod resettable {
    use super::*;

    #[sylvia::interface]
    #[sv::custom(msg = cosmwasm_std::Empty, query = cosmwasm_std::Empty)]
    pub trait Resettable {
        type Error: From<StdError>;

        #[sv::msg(exec)]
        fn reset(&self, ctx: ExecCtx) -> Result<Response, Self::Error>;
    }
}

#[cw_serde]
pub struct Count {
    pub count: u32,
}

pub struct Counter {
    count: Item<u32>,
}

#[entry_points]
#[contract]
#[sv::messages(resettable)]
impl Counter {
    pub const fn new() -> Self {
        Self { count: Item::new("count") }
    }

    #[sv::msg(instantiate)]
    fn instantiate(&self, ctx: InstantiateCtx, count: u32) -> StdResult<Response> {
        self.count.save(ctx.deps.storage, &count)?;
        Ok(Response::new())
    }

    /// Panics on overflow, which reaches the chain as an abort.
    #[sv::msg(exec)]
    fn add(&self, ctx: ExecCtx, amount: u32) -> StdResult<Response> {
        let count = self.count.update(ctx.deps.storage, |count| StdResult::Ok(count + amount))?;
        Ok(Response::new().add_attribute("count", count.to_string()))
    }

    /// Adds by a message to itself, and reports how that went.
    #[sv::msg(exec)]
    fn try_add(&self, ctx: ExecCtx, amount: u32) -> StdResult<Response> {
        let call = WasmMsg::Execute {
            contract_addr: ctx.env.contract.address.into(),
            msg: to_json_binary(&sv::ExecMsg::Add { amount })?,
            funds: vec![],
        };
        Ok(Response::new().add_submessage(SubMsg::reply_always(call, 1).with_payload(Binary::from(b"added"))))
    }

    #[sv::msg(reply)]
    #[allow(deprecated)]
    fn reply(&self, _ctx: sylvia::types::ReplyCtx, reply: Reply) -> StdResult<Response> {
        let outcome = reply.result.into_result().map(|_| String::from_utf8_lossy(&reply.payload).into_owned());
        Ok(Response::new().add_attribute("outcome", outcome.unwrap_or_else(|error| error)))
    }

    #[sv::msg(query)]
    fn count(&self, ctx: QueryCtx) -> StdResult<Count> {
        Ok(Count { count: self.count.load(ctx.deps.storage)? })
    }

    #[sv::msg(sudo)]
    fn set(&self, ctx: SudoCtx, count: u32) -> StdResult<Response> {
        self.count.save(ctx.deps.storage, &count)?;
        Ok(Response::new())
    }

    #[sv::msg(migrate)]
    fn migrate(&self, ctx: MigrateCtx, factor: u32) -> StdResult<Response> {
        self.count.update(ctx.deps.storage, |count| StdResult::Ok(count * factor))?;
        Ok(Response::new())
    }
}

impl resettable::Resettable for Counter {
    type Error = StdError;

    fn reset(&self, ctx: ExecCtx) -> StdResult<Response> {
        self.count.save(ctx.deps.storage, &0)?;
        Ok(Response::new())
    }
}
