export { limitRate, refundRate, TooManyAttempts, type RateLimit } from './limit-rate.js';
export { networkOf } from './network.js';
