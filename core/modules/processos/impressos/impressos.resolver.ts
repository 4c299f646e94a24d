import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import type { Readable } from 'node:stream';
import { Ctx, Resolver, Root } from 'type-graphql';
import { encontrado } from '../../../kernel/index.js';
import {
  downloadPath,
  isId,
  pathOfFile,
  PDF,
  read,
  readableRows,
  resolved,
  sql,
  type Context,
  type Download,
  type Session,
} from '../../../platform/index.js';
import { VER_PROCESSOS } from '../permissoes.js';
import { lerProcessos, Processo } from '../processo.js';
import { processoLegivel } from '../sigilo.js';
import { lerCapa, renderCapa, renderEtiqueta, type Capa } from './capa.pdf.js';
import { obterIntegra } from './integra.job.js';

/** One that the actor may not read is one that is not there. */
async function exigirLegivel(session: Session, id: string): Promise<Processo> {
  const legivel = sql`${readableRows(session, 'processo', VER_PROCESSOS)} and ${processoLegivel(session)}`;
  const [processo] = isId(id) ? await read(session, (tx) => lerProcessos(tx, sql`t.id = ${id} and ${legivel}`)) : [];
  return encontrado(processo, 'o processo', 'id');
}

const nomeDo = (tipo: string, { numero, ano }: Processo) => `${tipo}-${numero}-${ano}.pdf`;

const integra: Download = {
  tipo: 'processo',
  async open(session, id, show) {
    const processo = await exigirLegivel(session, id);
    const via = { processoId: processo.id, doInteressado: session.actor.tipo === 'CIDADAO' };
    const arquivo = await obterIntegra(session, via);
    await show('Processo', [processo]);
    const content = createReadStream(pathOfFile(session, arquivo.id));
    await once(content, 'open');
    return { nome: nomeDo(this.tipo, processo), tipo: PDF, content };
  },
};

/** A single page for the town's folder, drawn as it is sent. */
const daPasta = (tipo: string, render: (capa: Capa) => Readable): Download => ({
  tipo,
  async open(session, id, show) {
    const processo = await exigirLegivel(session, session.actor.tipo === 'CIDADAO' ? '' : id);
    const dados = await read(session, (tx) => lerCapa(tx, processo));
    await show('Processo', [processo]);
    return { nome: nomeDo(tipo, processo), tipo: PDF, content: render(dados) };
  },
});

const [capa, etiqueta] = [daPasta('capa-do-processo', renderCapa), daPasta('etiqueta-do-processo', renderEtiqueta)];

export const IMPRESSOS = [integra, capa, etiqueta];

@Resolver(() => Processo)
export class ImpressosDoProcessoResolver {
  @resolved(
    () => String,
    'O caminho do processo inteiro em um PDF, com o que quem pergunta pode ver. Responde 503 enquanto é montado.',
  )
  pdf(@Root() { id }: Processo, @Ctx() { session }: Context) {
    return downloadPath(session, integra, id);
  }

  @resolved(() => String, 'O caminho do PDF da capa.')
  capa(@Root() { id }: Processo, @Ctx() { session }: Context) {
    return downloadPath(session, capa, id);
  }

  @resolved(() => String, 'O caminho do PDF da etiqueta, de 100 × 50 mm.')
  etiqueta(@Root() { id }: Processo, @Ctx() { session }: Context) {
    return downloadPath(session, etiqueta, id);
  }
}
