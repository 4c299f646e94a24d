export { readEmail, readMobile } from './addresses.js';
export { openDemoOutbox } from './demo-outbox.js';
export { canSendMail, canSendSms, requireMail, sendMail, sendSms, type Mail } from './send.js';
