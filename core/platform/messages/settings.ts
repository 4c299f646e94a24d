import { z } from 'zod';
import { Recusa } from '../../kernel/index.js';
import { seconds } from '../timeout-setting.js';

export const messageVariables = z.object({
  SMTP_URL: z
    .url({ protocol: /^smtps?$/, hostname: /./, error: 'use smtp://usuario:senha@servidor:587' })
    .refine((url) => !/%(?![\da-f]{2})/i.test(url), 'escreva %25 no lugar de um % da senha')
    .optional(),
  SMTP_FROM: z.email('use só o endereço, como tributos@exemplo.gov.br').optional(),
  SMS_URL: z.url({ protocol: /^https?$/, error: 'use o endereço https:// do serviço de SMS' }).optional(),
  SMS_HEADER: z
    .string()
    .regex(/^[\w-]+: *[ -~]+$/, 'use a forma "Authorization: Bearer segredo"')
    .optional(),
  SMS_BODY: z
    .string()
    .regex(/^(?=.*{to})(?=.*{text})/s, 'inclua {to} e {text}')
    .default('{"to":"{to}","text":"{text}"}'),
  MESSAGE_TIMEOUT: seconds(20),
});

export function messageSettings(data: z.infer<typeof messageVariables>) {
  const { SMTP_URL: url, SMTP_FROM: from } = data;
  if (url && !from) {
    throw new Recusa('CONFIGURACAO_INVALIDA', 'Com SMTP_URL, defina em SMTP_FROM o endereço de quem envia.');
  }
  const [, name, value = ''] = /^(.*?): *(.*)/.exec(data.SMS_HEADER ?? '') ?? [];
  return {
    smtp: url && from ? { url, from } : undefined,
    sms: data.SMS_URL ? { url: data.SMS_URL, body: data.SMS_BODY, header: name ? { [name]: value } : {} } : undefined,
    messageTimeoutMs: data.MESSAGE_TIMEOUT,
  };
}
