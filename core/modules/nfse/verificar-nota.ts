import {
  ehCpf,
  formatarCpfCnpj,
  formatarData,
  formatarInstante,
  formatarReais,
  ocultarCpf,
  ocultarCpfNoNome,
} from '../../kernel/index.js';
import {
  publicCopyPath,
  sameSecret,
  sql,
  unknownCode,
  type Tx,
  type Verificacao,
  type Verifier,
} from '../../platform/index.js';
import { eventoPorId } from './evento.js';
import { lerCodigoDeNota, pareceCodigoDeNota } from './impressao/codigo-publico.js';
import { copiaDaNota, fimDaNota, TITULOS } from './impressao/imprimir-notas.js';
import { EMITIDA_AQUI, substitutaDe, teorDe, type Nfse } from './nfse.js';

const documentoPublico = (documento: string) => (ehCpf(documento) ? ocultarCpf(documento) : formatarCpfCnpj(documento));

async function vereditoDe(tx: Tx, nota: Nfse): Promise<Pick<Verificacao, 'veredito' | 'titulo' | 'explicacao'>> {
  const [cancelamento] = nota.cancelamentoId ? await eventoPorId(tx, [nota.cancelamentoId]) : [];
  if (!cancelamento) {
    const explicacao = 'Foi emitida neste município, e está em vigor. Compare os dados abaixo com os do papel.';
    return { veredito: 'valido', titulo: 'Nota fiscal autêntica', explicacao };
  }
  const [substituta] = await substitutaDe(tx, [nota.id]);
  return {
    veredito: 'sem_validade',
    titulo: substituta ? 'Nota fiscal substituída' : 'Nota fiscal cancelada',
    explicacao: `${fimDaNota(tx, cancelamento, substituta)} Não tem mais valor fiscal: não a aceite.`,
  };
}

/** For whoever has a note's code. The page names no customer and no service; the PDF is the paper that they hold. */
export async function verificacaoDe(tx: Tx, nota: Nfse): Promise<Verificacao> {
  const { prestador, dps, tributacao } = teorDe(nota);
  const dados = {
    Documento: TITULOS[nota.origem],
    Número: String(nota.numero),
    'Emitida em': formatarInstante(nota.emitidaEm, tx.tenant.fuso),
    Competência: formatarData(dps.competencia),
    Prestador: prestador.nome && ocultarCpfNoNome(prestador.nome),
    'CPF ou CNPJ do prestador': prestador.cpfCnpj && documentoPublico(prestador.cpfCnpj),
    'CPF ou CNPJ do tomador': nota.cpfCnpjDoTomador && documentoPublico(nota.cpfCnpjDoTomador),
    'Valor dos serviços': formatarReais(nota.valorServicos),
  };
  return {
    ...(await vereditoDe(tx, nota)),
    dados: Object.entries(dados).flatMap(([rotulo, valor]) => (valor ? { rotulo, valor } : [])),
    exemplo: tributacao.exemplo,
    pdf: publicCopyPath(tx, copiaDaNota, nota.id),
  };
}

export const verificadorDeNotas: Verifier = {
  accepts: 'os três dados de uma nota fiscal (nfse-CNPJ-número-código)',
  recognises: pareceCodigoDeNota,
  async verify(tx, texto) {
    const lido = lerCodigoDeNota(texto);
    const nota =
      lido &&
      (await tx.first<Nfse>(sql`
        select * from nfse t
        where ${EMITIDA_AQUI} and cpf_cnpj_do_prestador = ${lido.cpfCnpjDoPrestador} and numero = ${lido.numero}`));
    if (nota?.codigoDeVerificacao && sameSecret(nota.codigoDeVerificacao, lido?.codigoDeVerificacao ?? ''))
      return verificacaoDe(tx, nota);
    return unknownCode(
      'Não encontramos esta nota',
      'Nenhuma nota emitida neste município tem estes dados. Confira a digitação. Uma nota do emissor nacional se confere em www.nfse.gov.br.',
    );
  },
};
