import { Recusa } from '../../../kernel/index.js';
import {
  digest,
  limitRate,
  read,
  refuseIfLimited,
  sameSecret,
  type RateLimit,
  type SoapCall,
} from '../../../platform/index.js';
import { orgaoPorCodigo, type Orgao } from '../orgao.entity.js';
import { lerParametros } from './parametros.js';

/** By address and órgão, so that nobody can lock an órgão out from elsewhere, nor one órgão its neighbours. */
const tokensErrados = (codigo: string): RateLimit => ({ name: `orgao.token.${codigo}`, max: 20, minutes: 15 });

/** Only failures are counted: an órgão may have any number of good requests under way. */
export async function identificarOrgao({ visitor, ip = '', request }: SoapCall): Promise<Orgao> {
  const { codigoOrgao, tokenAcesso } = lerParametros(request, ['codigoOrgao', 'tokenAcesso']);
  const limite = tokensErrados(codigoOrgao);
  const orgao = await read(visitor, async (tx) => {
    await refuseIfLimited(tx, limite, ip);
    return (await orgaoPorCodigo(tx, [codigoOrgao]))[0];
  });
  if (!orgao)
    throw new Recusa(
      'NAO_ENCONTRADO',
      `O campo código do órgão está inválido: não existe órgão com o código ${codigoOrgao} (codigoOrgao).`,
    );
  if (!sameSecret(digest(tokenAcesso), orgao.resumoDoToken)) {
    await limitRate(visitor, limite, ip);
    throw new Recusa('NAO_AUTENTICADO', 'Token de acesso inválido: não é o deste órgão, ou foi trocado (tokenAcesso).');
  }
  if (!orgao.ativo) throw new Recusa('SEM_PERMISSAO', 'O acesso deste órgão está desativado. Procure a prefeitura.');
  return orgao;
}
