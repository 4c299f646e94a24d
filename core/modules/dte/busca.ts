import { sql, type SearchKind } from '../../platform/index.js';
import { porNumeroOuPessoa } from '../contribuintes/index.js';
import { lerComunicacoes, protocoloDe } from './comunicacao.js';
import { VER_DTE } from './permissoes.js';
import { comunicadoLegivel } from './sigilo.js';

const PROTOCOLO = /^\d{1,9}\/\d{4}$/;

export const buscaDeComunicacoes: SearchKind = {
  tipo: 'comunicacao',
  rotulo: 'Mensagens do DT-e',
  permissao: VER_DTE,
  subjects: true,
  async find(tx, texto) {
    if (!PROTOCOLO.test(texto.trim())) return [];
    const achadas = await lerComunicacoes(tx, sql`${porNumeroOuPessoa(texto)} and ${comunicadoLegivel(tx)}`);
    return achadas.map((comunicacao) => ({
      registroId: comunicacao.id,
      subjectId: comunicacao.contribuinteId,
      titulo: `Mensagem ${protocoloDe(comunicacao)}`,
      detalhe: comunicacao.assunto,
      // A town sends so many that almost any number is also a message's, which must not stand in for a case or a CDA.
      exato: false,
    }));
  },
};
