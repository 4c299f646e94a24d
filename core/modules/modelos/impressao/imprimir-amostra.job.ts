import { attachFile, PDF, read, type Job } from '../../../platform/index.js';
import { camposDe, exemplosDe } from '../campos.js';
import { preencher } from '../linguagem/liquid.js';
import { timbreDeHoje } from '../matriz.js';
import { ALTERAR_MODELOS } from '../modelo.js';
import { tipoDe } from '../tipo-de-documento.js';
import { desenhar } from './desenhar.js';

/** A wording that may not be saved yet, with the example data. It has no code and is never signed. */
export const imprimirAmostra: Job<{ modelo: string; corpo: string }, null> = {
  tipo: 'imprimirAmostraDoModelo',
  queue: 'documents',
  permissao: ALTERAR_MODELOS,
  initial: null,
  async run(run) {
    const { session, input } = run;
    const tipo = tipoDe(session.app, input.modelo);
    const campos = await read(session, (tx) => Promise.resolve(camposDe(tx, tipo)));
    const conteudo = preencher(input.corpo, exemplosDe(campos));
    await attachFile(
      run,
      { nome: `amostra-${tipo.codigo}.pdf`, tipo: PDF, permissao: ALTERAR_MODELOS },
      async function* () {
        yield await desenhar(session, { timbre: timbreDeHoje(session), titulo: tipo.nome, conteudo, exemplo: false });
      },
    );
  },
};
