export { httpExchange } from './http-exchange.js'
export { Remote } from './remote.js'
export { HeldHistory } from './held-history.js'
export { HistoryPlan } from './history-plan.js'
