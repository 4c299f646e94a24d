export { limitedUntil, limitRate, refundRate, resetRate, TooManyAttempts, type RateLimit } from './limit-rate.js';
export { networkOf } from './network.js';
