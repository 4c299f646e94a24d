import type { Contrato, Valores } from '../../../formats/soap/index.js';
import { serviceOf, type Session, type SoapOperation, type SoapService } from '../../../platform/index.js';
import type { Orgao } from '../orgao.entity.js';
import { identificarOrgao } from './identificar-orgao.js';
import { lerParametros, semVariacoes, textosDe, type Lidos, type Parametro } from './parametros.js';

/** Only a name: nothing is ever fetched from it. */
const NAMESPACE = 'http://ws.dar.sefaz.pi.gov.br/';

export const CREDENCIAIS = ['codigoOrgao', 'tokenAcesso'] as const;

/** `parametros` are in the manual's order. The órgão is identified before any other is read. */
export function operacao<Nome extends Parametro>(
  nome: string,
  parametros: readonly Nome[],
  responder: (visitante: Session, orgao: Orgao, lidos: Lidos<Nome>) => Promise<Valores>,
): SoapOperation {
  return {
    nome,
    pedido: parametros.map((parametro) => ({ nome: parametro })),
    resposta: [{ nome: 'return', tipo: 'retorno' }],
    async run(chamada) {
      const orgao = await identificarOrgao(chamada);
      const valores = await responder(chamada.visitor, orgao, lerParametros(chamada.request, parametros));
      return { return: { tipoRetorno: 'SUCESSO', ...valores } };
    },
  };
}

/** The manual names some queries both with and without "Emitidos". */
const chaveDaOperacao = (nome: string) => semVariacoes(nome).replace('emitidos', '');

/** `messagemRetorno` is how the manual spells it, and so what its clients read. */
export function servico(nome: string, tipos: Contrato['tipos'], operacoes: readonly SoapOperation[]): SoapService {
  return serviceOf({
    nome,
    namespace: NAMESPACE,
    tipos,
    operacoes,
    operationNamed: (pedida) => operacoes.find((uma) => chaveDaOperacao(uma.nome) === chaveDaOperacao(pedida)),
    failure: (messagemRetorno, pedido) => ({
      return: { tipoRetorno: 'ERRO', messagemRetorno, numeroDocumento: textosDe(pedido, 'numeroDocumento')[0] },
    }),
  });
}
