import { sql, type SearchKind } from '../../platform/index.js';
import { porNumeroOuPessoa } from '../contribuintes/index.js';
import { VER_PROCESSOS } from './permissoes.js';
import { lerProcessos, numeroDoProcesso, SITUACOES } from './processo.js';
import { processoLegivel } from './sigilo.js';

/** As papers print it, perhaps with the words before it: `Processo nº 37/2027`. */
const NUMERO = /^(?:proc(?:esso|\.)?\s*)?(?:n[º°o.]*\s*)?(\d{1,9}\/\d{4})$/i;

export const buscaDeProcessos: SearchKind = {
  tipo: 'processo',
  rotulo: 'Processos',
  permissao: VER_PROCESSOS,
  async find(tx, texto) {
    const numero = NUMERO.exec(texto)?.[1];
    const achados = numero ? await lerProcessos(tx, sql`${porNumeroOuPessoa(numero)} and ${processoLegivel(tx)}`) : [];
    return achados.map((processo) => ({
      registroId: processo.id,
      subjectId: processo.contribuinteId ?? undefined,
      titulo: `Processo nº ${numeroDoProcesso(processo)}`,
      detalhe: `${processo.assunto} · ${SITUACOES[processo.situacao].slice(0, -1)}`,
      exato: true,
    }));
  },
};
