export {
  limitedUntil,
  limitRate,
  refundRate,
  refuseIfLimited,
  resetRate,
  TooManyAttempts,
  type RateLimit,
} from './limit-rate.js';
export { networkOf } from './network.js';
