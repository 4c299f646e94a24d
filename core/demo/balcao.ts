// The papers handed over on the day when a debtor came to settle up.
import { garantido } from '../kernel/index.js';
import { emitirExtrato, enviarGuia, registrarSegundaVia } from '../modules/atendimento/index.js';
import type { Guia } from '../modules/guias/index.js';
import { canSendMail, sql, type Act } from '../platform/index.js';
import type { Caso } from './casos.js';

const guiaDoDevedor = (act: Act) =>
  act.one<Guia>(
    sql`select g.* from guia g join ato a on a.id = g.ato_id where a.tipo = 'emitirGuia' order by g.id desc limit 1`,
  );

export const CASOS_DO_BALCAO: readonly Caso[] = [
  {
    dia: '10-15',
    tipo: 'emitirExtrato',
    fazer: async (act) => emitirExtrato(act, { imovelId: garantido((await guiaDoDevedor(act)).origemId) }),
  },
  {
    dia: '10-15',
    tipo: 'enviarGuia',
    async fazer(act) {
      // Only to the demo's outbox: an installation with a real mail server must not send what is invented.
      if (act.app.settings.smtp || !(await canSendMail(act))) return;
      await enviarGuia(act, { guiaId: (await guiaDoDevedor(act)).id, email: 'contribuinte@correio.example' });
    },
  },
  {
    dia: '12-17',
    tipo: 'registrarSegundaVia',
    async fazer(act) {
      const { id } = await act.one<{ id: string }>(sql`select id from certidao order by id limit 1`);
      await registrarSegundaVia(act, { documento: 'certidao', documentoId: id });
    },
  },
];
