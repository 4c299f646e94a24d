import { encontrado, entradaInvalida, garantido, normalizar, Recusa } from '../../kernel/index.js';
import { municipiosDoIbge, type EnderecoFiscal } from '../../legislacao/index.js';
import { takeTurn, type Act, type Tx } from '../../platform/index.js';
import { contribuintePorId, type Endereco } from '../contribuintes/index.js';
import { empresasPorDocumento, inscrever, type EmpresaIdentificada } from '../empresas/index.js';
import { exigirEmpresa } from '../nfse/index.js';

/** Its town decides where most services are taxed, so an address whose town is not recognised is left out. */
function comoEnderecoFiscal(endereco: Endereco | undefined): EnderecoFiscal | null {
  if (!endereco) return null;
  const { logradouro, numero, complemento, bairro, cep, cidade, uf } = endereco;
  const procurada = normalizar(cidade);
  const municipio = [...municipiosDoIbge().values()].find((um) => um.uf === uf && normalizar(um.nome) === procurada);
  return municipio ? { logradouro, numero, complemento, bairro, cep, municipio: municipio.codigo } : null;
}

/** For the counter: a person's active inscrição, or a new one as avulso. */
export async function inscricaoNoBalcao(act: Act, contribuinteId: string): Promise<string> {
  const { principalId } = encontrado(
    (await contribuintePorId(act, [contribuinteId]))[0],
    'o contribuinte',
    'contribuinteId',
  );
  const { cpfCnpj, nome, enderecos } = garantido((await contribuintePorId(act, [principalId]))[0]);
  if (!cpfCnpj)
    throw entradaInvalida('contribuinteId', `Informe no cadastro o CPF ou CNPJ de ${nome}: a nota o exige.`);
  await takeTurn(act, `inscrever:${cpfCnpj}`);
  const ativa = (await empresasPorDocumento(act, [cpfCnpj])).get(cpfCnpj)?.find(({ situacao }) => situacao === 'ativa');
  if (ativa) return ativa.id;
  const endereco = comoEnderecoFiscal(enderecos[0]);
  return (await inscrever(act, { cpfCnpj, nome, endereco, tipo: 'avulso', abertura: act.hoje })).id;
}

/** A taxpayer needs an approved inscrição as avulso. Staff may serve any active one. */
export async function exigirPrestador(tx: Tx, empresaId: string): Promise<EmpresaIdentificada> {
  const empresa = await exigirEmpresa(tx, empresaId);
  const { inscricao, situacao, tipo, cpfCnpj } = empresa;
  const recusar = (causa: string) => new Recusa('OPERACAO_RECUSADA', `A inscrição ${inscricao} ${causa}`, 'empresaId');
  if (situacao !== 'ativa') throw recusar(`está ${situacao}, e não pede notas avulsas.`);
  if (!cpfCnpj) throw recusar('não tem CPF nem CNPJ, que a nota exige.');
  if (tx.actor.emNomeDe && tipo !== 'avulso') throw recusar('não é de prestador avulso. Peça a nota no atendimento.');
  return empresa;
}
