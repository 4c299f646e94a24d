import {
  encontrado,
  entradaInvalida,
  lerPrazoOpcional,
  lerTexto,
  lerTextoOpcional,
  normalizar,
  Recusa,
  type PrazoDeclarado,
} from '../../../kernel/index.js';
import { codigoDe } from '../../../legislacao/index.js';
import { takeTurn, type Act } from '../../../platform/index.js';
import { comunicacoesDoSistema } from './padroes.js';
import { TipoDeComunicacao } from './tipo-de-comunicacao.entity.js';

export interface DadosDoTipo extends Pick<
  TipoDeComunicacao,
  'nome' | 'cor' | 'ativo' | 'porSistemas' | 'exigeCiencia' | 'aceitaResposta' | 'bloqueiaPortal'
> {
  readonly id?: string | null;
  readonly exigeCertificado?: boolean | null;
  readonly decurso?: PrazoDeclarado | null;
  readonly prazo?: PrazoDeclarado | null;
  readonly fundamento?: string | null;
}

/** What the module that sends it counts on. */
function conferirDoSistema(act: Act, atual: TipoDeComunicacao, dados: DadosDoTipo): void {
  const recusar = (campo: string, causa: string) =>
    entradaInvalida(campo, `"${atual.nome}" acompanha um ato do Erário, e ${causa}.`);
  const declarado = comunicacoesDoSistema.of(act.app).find(({ codigo }) => codigo === atual.codigo);
  if (!dados.ativo) throw recusar('ativo', 'não pode ser desativado');
  if (dados.porSistemas) throw recusar('porSistemas', 'outro sistema não o envia');
  if (dados.exigeCiencia !== atual.exigeCiencia) throw recusar('exigeCiencia', 'a forma da ciência não muda');
  if (declarado?.prazo && !dados.prazo) throw recusar('prazo', 'precisa de um prazo');
}

export async function salvarTipoDeComunicacao(act: Act, dados: DadosDoTipo): Promise<TipoDeComunicacao> {
  await takeTurn(act, 'tipos_de_comunicacao');
  const todos = await act.em.findAll(TipoDeComunicacao);
  const atual = todos.find(({ id }) => id === dados.id);
  if (dados.id) encontrado(atual, 'o tipo de mensagem', 'id');
  if (atual?.doSistema) conferirDoSistema(act, atual, dados);
  const { cor, ativo, porSistemas, exigeCiencia, aceitaResposta, bloqueiaPortal } = dados;
  if (!exigeCiencia && (dados.decurso || dados.prazo))
    throw entradaInvalida('exigeCiencia', 'Só há prazo em uma mensagem que exige ciência.');
  const exigeCertificado = dados.exigeCertificado ?? false;
  if (exigeCertificado && !exigeCiencia)
    throw entradaInvalida('exigeCertificado', 'Só se pede certificado em uma mensagem que exige ciência.');
  const novos = {
    ...{ cor, ativo, porSistemas, exigeCiencia, aceitaResposta, bloqueiaPortal, exigeCertificado },
    nome: lerTexto('nome', 'Nome', dados.nome, 60),
    decurso: lerPrazoOpcional('decurso', dados.decurso),
    prazo: lerPrazoOpcional('prazo', dados.prazo),
    fundamento: lerTextoOpcional('fundamento', dados.fundamento),
  };
  // Erário's own codes have no hyphen, so none that a later release adds can be taken for this one.
  const codigo = atual?.codigo ?? `m-${codigoDe('nome', novos.nome)}`;
  const igual = todos.find(
    (outro) => outro !== atual && (outro.codigo === codigo || normalizar(outro.nome) === normalizar(novos.nome)),
  );
  if (igual) throw new Recusa('CONFLITO', `Já existe o tipo "${igual.nome}". Use outro nome.`, 'nome');
  return atual ? Object.assign(atual, novos) : act.em.create(TipoDeComunicacao, { codigo, doSistema: false, ...novos });
}
