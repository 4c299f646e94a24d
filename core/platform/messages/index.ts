export { readEmail, readMobile } from './addresses.js';
export { openDemoOutbox } from './demo-outbox.js';
export { canSendMail, canSendSms, requireMail, sendMail, sendMails, sendManySms, sendSms, type Mail } from './send.js';
