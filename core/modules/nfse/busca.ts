import { formatarReais, semMascara } from '../../kernel/index.js';
import { sql, type SearchKind } from '../../platform/index.js';
import { teorDe, VER_NOTAS, type Nfse } from './nfse.js';

/** By access key alone, since every provider has a note of each number. */
export const buscaDeNotas: SearchKind = {
  tipo: 'nfse',
  rotulo: 'Notas fiscais',
  permissao: VER_NOTAS,
  async find(tx, texto) {
    const chave = /^(?:NFS)?(\w{50})$/.exec(semMascara(texto))?.[1];
    const notas = chave ? await tx.query<Nfse>(sql`select * from nfse where chave_de_acesso = ${chave}`) : [];
    return notas.map((nota) => ({
      registroId: nota.id,
      titulo: `NFS-e nº ${nota.numero}`,
      detalhe: [teorDe(nota).prestador.nome, formatarReais(nota.valorServicos)].filter(Boolean).join(' · '),
      exato: true,
    }));
  },
};
