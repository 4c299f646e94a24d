import {
  ehCpf,
  encontrado,
  entradaInvalida,
  garantido,
  lerCampo,
  lerCpfCnpj,
  lerTexto,
  lerTextoOpcional,
  somarDias,
  type Data,
} from '../../../kernel/index.js';
import {
  changed,
  created,
  encrypt,
  insertRows,
  newId,
  readOutsideUrl,
  recordChanges,
  sql,
  updateRows,
  type Act,
} from '../../../platform/index.js';
import { convenioPorId } from '../../guias/index.js';
import { tomarAVez } from '../protesto.js';
import { avisarACra, marcarParaRever } from '../rotinas.js';
import { FINALIDADE_DA_SENHA, ligacaoDe, type DadosDaLigacaoComACra, type LigacaoComACra } from './ligacao.js';

type Pedido = DadosDaLigacaoComACra & { senha?: string | null; consultarDesde?: Data | null };

const DIAS_PARA_TRAS = 366;
const SEM_SERVICO = { endereco: null, namespace: null, prefixoDaAcao: null, usuario: null, senha: null };

function conferir(
  campo: string,
  rotulo: string,
  valor: string | null | undefined,
  forma: RegExp,
  dica: string,
): string {
  const texto = lerTexto(campo, rotulo, valor, 200);
  if (forma.test(texto)) return texto;
  throw entradaInvalida(campo, `${rotulo}: "${texto}" não serve. Use ${dica}.`);
}

function lerCredor(pedido: Pedido) {
  const apresentante = conferir(
    'apresentante',
    'Código de apresentante',
    pedido.apresentante.toUpperCase(),
    /^[\dA-Z]{3,10}$/,
    'de 3 a 10 letras e algarismos',
  );
  if (pedido.canal === 'texto' && apresentante.length > 3)
    throw entradaInvalida('canal', 'O arquivo de texto só leva códigos de três caracteres. Use XML.');
  const cnpj = lerCpfCnpj(pedido.cnpj);
  if (!cnpj || ehCpf(cnpj)) throw entradaInvalida('cnpj', `"${pedido.cnpj}" não é um CNPJ válido.`);
  const cedente = pedido.codigoDoCredor?.trim().toUpperCase();
  return {
    ...{ apresentante, cnpj, nome: lerTexto('nome', 'Nome', pedido.nome, 45) },
    codigoDoCredor: cedente
      ? conferir('codigoDoCredor', 'Código de cedente', cedente, /^[ -~]{1,15}$/, 'até 15 caracteres, sem acentos')
      : null,
    logradouro: lerTexto('logradouro', 'Logradouro', pedido.logradouro),
    numero: lerTextoOpcional('numero', pedido.numero, 20),
    cep: garantido(lerCampo({ nome: 'cep', rotulo: 'CEP', tipo: 'cep', obrigatorio: true }, pedido.cep)),
  };
}

function lerServico(act: Act, pedido: Pedido, atual?: LigacaoComACra) {
  const url = readOutsideUrl('endereco', 'Endereço', pedido.endereco ?? '');
  if (url.search.toLowerCase() === '?wsdl') url.search = '';
  const [uri, dica] = [/^[!#-~]+$/, 'o que está no WSDL, sem aspas, espaços nem acentos'];
  const servico = {
    endereco: url.href,
    namespace: conferir('namespace', 'Namespace', pedido.namespace, uri, dica),
    prefixoDaAcao: pedido.prefixoDaAcao?.trim()
      ? conferir('prefixoDaAcao', 'Prefixo do soapAction', pedido.prefixoDaAcao, uri, dica)
      : null,
    usuario: conferir('usuario', 'Usuário', pedido.usuario, /^[^:]+$/, 'um nome sem dois-pontos'),
  };
  if (pedido.senha && pedido.senha.length > 200) throw entradaInvalida('senha', 'Use uma senha de até 200 caracteres.');
  if (pedido.senha) return { ...servico, senha: encrypt(act, FINALIDADE_DA_SENHA, pedido.senha) };
  // Or whoever may edit this could have the password sent to a server of their own.
  if (atual?.endereco !== servico.endereco)
    throw entradaInvalida('senha', 'Informe a senha. A que está guardada só vale para o mesmo endereço.');
  return { ...servico, senha: atual.senha };
}

export async function salvarLigacaoComACra(act: Act, pedido: Pedido): Promise<void> {
  const {
    canal,
    corresponsaveis,
    outrosEstados,
    anuenciaNoParcelamento,
    convenioId = null,
    declaracao = null,
  } = pedido;
  if (convenioId) encontrado((await convenioPorId(act, [convenioId]))[0], 'o convênio', 'convenioId');
  await tomarAVez(act);
  const atual = await ligacaoDe(act);
  const desde = pedido.consultarDesde;
  if (desde && desde !== atual?.consultarDesde && (desde > act.hoje || desde < somarDias(act.hoje, -DIAS_PARA_TRAS)))
    throw entradaInvalida('consultarDesde', 'Use um dia dos últimos doze meses.');
  const { senha, ...servico } = canal === 'webservice' ? lerServico(act, pedido, atual) : SEM_SERVICO;
  const campos = {
    ...{ canal, ...lerCredor(pedido), declaracao, corresponsaveis, outrosEstados, anuenciaNoParcelamento, convenioId },
    ...{ ...servico, parametrosComSublinhado: pedido.parametrosComSublinhado ?? false },
    consultarDesde: desde ?? (atual?.canal === 'webservice' ? atual.consultarDesde : act.hoje),
  };

  const id = atual?.id ?? newId();
  await (atual ? updateRows : insertRows)(act, 'ligacao_com_a_cra', [{ id, ...campos, senha, erro: null, falhas: 0 }]);
  const registro = atual
    ? changed('ligacao_com_a_cra', id, atual, { ...campos, ...(senha !== atual.senha && { senhaTrocada: true }) })
    : created('ligacao_com_a_cra', { id, ...campos });
  await recordChanges(act, registro ? [registro] : []);
  if (anuenciaNoParcelamento && !atual?.anuenciaNoParcelamento)
    await marcarParaRever(act, sql`situacao = 'protestado' and anuencia_id is null`);
  await avisarACra(act);
}
