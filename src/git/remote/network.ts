export { httpExchange } from './http-exchange.js'
export { Remote } from './remote.js'
