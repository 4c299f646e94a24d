export { readOutsideUrl, resolveAllowed } from './allowed-address.js';
export { readAuthority } from './authority.js';
export { OutboundFailure, worthRetrying } from './failure.js';
export { requestOutside, type OutsideAnswer, type OutsideRequest } from './request.js';
