import { formatarCpfCnpj } from '../../kernel/index.js';
import { sql, type SearchKind } from '../../platform/index.js';
import { semMascaraNemZeros, type EmpresaIdentificada } from './achar-empresa.js';
import { VER_EMPRESAS } from './empresa.entity.js';
import { COM_O_NOME, comOTexto } from './filtro.js';

/** Only the inscrição is an exact hit: a CPF or CNPJ names the contribuinte. */
export const buscaDeEmpresas: SearchKind = {
  tipo: 'empresa',
  rotulo: 'Empresas',
  permissao: VER_EMPRESAS,
  subjects: true,
  async find(tx, texto, limite) {
    const achadas = await tx.query<EmpresaIdentificada & { exato: boolean }>(sql`
      select t.*, t.chave = ${semMascaraNemZeros(texto)} as exato from ${COM_O_NOME} where ${comOTexto(texto)}
      order by exato desc, t.situacao <> 'ativa', t.busca_do_nome, t.id limit ${limite}`);
    return achadas.map(({ id, contribuinteId, nome, nomeFantasia, inscricao, cpfCnpj, situacao, exato }) => ({
      registroId: id,
      subjectId: contribuinteId,
      titulo: nomeFantasia ? `${nome} (${nomeFantasia})` : nome,
      detalhe: [`Inscrição ${inscricao}`, cpfCnpj && formatarCpfCnpj(cpfCnpj), situacao !== 'ativa' && situacao]
        .filter(Boolean)
        .join(' · '),
      exato,
    }));
  },
};
