import { Ctx, Resolver } from 'type-graphql';
import { entradaInvalida, exigirSomenteUm, Recusa } from '../../kernel/index.js';
import {
  arg,
  field,
  INHERITED,
  input,
  inputArg,
  limitRate,
  mutation,
  optional,
  output,
  PUBLIC,
  publicCopyPath,
  query,
  Verificacao,
  VERIFICATIONS_BY_ADDRESS,
  type Context,
  type PublicCopy,
} from '../../platform/index.js';
import { CertidaoVerificada, comoVerificada, emitirCertidaoResumida, imprimirCertidao } from '../certidoes/index.js';
import { lerDocumento } from '../contribuintes/index.js';
import { CERTIDOES_POR_IP } from './limites.js';
import { lerPasse } from './passe.js';

const SEM_CERTIDAO = {
  imovel:
    'Este imóvel tem débitos vencidos. Pague-os pela segunda via: a certidão sai assim que o banco informar o pagamento.',
  pessoa:
    'Não é possível emitir esta certidão sem identificação. Para saber o motivo, entre na sua conta do portal ou procure o atendimento.',
};

export const copiaDaCertidao: PublicCopy = { tipo: 'certidao', render: imprimirCertidao };

@input('Do que a certidão trata. Informe um só dos campos.')
class ObterCertidaoInput {
  @optional(() => String, 'O passe que `identificarImovel` deu, para a certidão do imóvel.')
  passe?: string | null;

  @optional(() => String, 'Uma pessoa, mesmo que não conste do cadastro.')
  cpfCnpj?: string | null;
}

@output('O resultado da operação.', INHERITED)
class ObterCertidaoPayload {
  @field(() => CertidaoVerificada, 'A certidão.')
  certidao!: CertidaoVerificada;

  @field(() => String, 'O caminho do PDF, que vale por um dia e não pede credencial.')
  pdf!: string;
}

@Resolver()
export class DocumentosResolver {
  @mutation(() => ObterCertidaoPayload, PUBLIC, 'Dá, sem login, uma certidão negativa ou com efeito de negativa.')
  async obterCertidao(
    @Ctx() context: Context,
    @inputArg(() => ObterCertidaoInput) { passe, cpfCnpj }: ObterCertidaoInput,
  ): Promise<ObterCertidaoPayload> {
    const { session, connection } = context;
    exigirSomenteUm({ passe, cpfCnpj });
    const pedido =
      typeof passe === 'string' ? { imovelId: lerPasse(session, passe) } : { cpfCnpj: lerDocumento(cpfCnpj) };
    await limitRate(session, CERTIDOES_POR_IP, connection.ip);
    return context.act('obterCertidao', {}, async (act) => {
      const certidao = await emitirCertidaoResumida(act, pedido);
      if (!certidao) throw new Recusa('OPERACAO_RECUSADA', SEM_CERTIDAO['imovelId' in pedido ? 'imovel' : 'pessoa']);
      return { certidao: comoVerificada(act, certidao), pdf: publicCopyPath(act, copiaDaCertidao, certidao.id) };
    });
  }

  @query(() => Verificacao, PUBLIC, 'Diz se um código é de um documento deste município, e se este ainda vale.')
  async verificarDocumento(
    @Ctx() context: Context,
    @arg('codigo', () => String, 'O código de uma certidão; a linha digitável, as barras ou o Pix de uma guia.')
    codigo: string,
  ) {
    const verificadores = context.session.app.all('verifiers');
    const verificador = verificadores.find((candidato) => candidato.recognises(codigo.trim()));
    if (!verificador) {
      const aceitos = verificadores.map(({ accepts }) => accepts).join(', ou ');
      throw entradaInvalida('codigo', `Não reconhecemos este código. Informe ${aceitos}.`);
    }
    await limitRate(context.session, VERIFICATIONS_BY_ADDRESS, context.connection.ip);
    return verificador.verify(await context.tx(), codigo);
  }
}
