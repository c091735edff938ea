// Loaded together, so that the bundle holds what the two share only once.
export { HttpProxyAgent } from 'http-proxy-agent'
export { HttpsProxyAgent } from 'https-proxy-agent'
