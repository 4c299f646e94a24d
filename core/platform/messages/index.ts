export { readEmail, readMobile } from './addresses.js';
export { openDemoOutbox } from './demo-outbox.js';
export { canSendMail, canSendSms, requireMail, sendMail, sendMails, sendSms, type Mail } from './send.js';
