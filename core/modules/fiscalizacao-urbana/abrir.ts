import { encontrado, entradaInvalida, garantido, lerTexto, lerTextoOpcional, type Data } from '../../kernel/index.js';
import { created, insertRows, newId, recordChanges, type Act } from '../../platform/index.js';
import { contribuintePorId, ruaENumero } from '../contribuintes/index.js';
import { empresaPorId } from '../empresas/index.js';
import { imovelPorId } from '../imoveis/index.js';
import { tomarAnexos } from '../pecas/index.js';
import {
  abrirProcesso,
  definirPartes,
  registrarAndamento,
  servidorPorId,
  travarProcesso,
  type Partes,
  type Processo,
  type SobreProcesso,
} from '../processos/index.js';
import {
  alterarFiscalizacao,
  comBairro,
  MATERIAS,
  PROCESSO_URBANO,
  travarFiscalizacao,
  type Materia,
} from './fiscalizacao.js';
import { lerDiaDaVisita, vistoriar, type NovaVistoria } from './vistorias/vistoriar.js';

export interface NovaFiscalizacao extends Partes {
  readonly materia: Materia;
  readonly local?: string | null;
  readonly bairro?: string | null;
  /** The ouvidoria case that asked for it. */
  readonly denunciaId?: string | null;
  readonly fiscalId?: string | null;
  readonly visitaEm?: Data | null;
  readonly vistoria?: NovaVistoria | null;
}

/** The property's address, or else the company's. */
async function enderecoNoCadastro(act: Act, { imovelId, empresaId }: Partes) {
  const imovel = imovelId ? encontrado((await imovelPorId(act, [imovelId]))[0], 'o imóvel', 'imovelId') : null;
  const empresa = empresaId ? encontrado((await empresaPorId(act, [empresaId]))[0], 'a empresa', 'empresaId') : null;
  const endereco = imovel ?? empresa?.endereco;
  const logradouro = endereco?.logradouro;
  return { local: logradouro && ruaENumero({ ...endereco, logradouro }), bairro: endereco?.bairro ?? null };
}

/** The complainant learns that the town will look, and nothing of whom it finds there. */
async function responderADenuncia(act: Act, denuncia: Processo): Promise<void> {
  if (denuncia.definicao.categoria !== 'ouvidoria')
    throw entradaInvalida('denunciaId', 'Uma denúncia é um processo da ouvidoria, e este não é.');
  await registrarAndamento(act, denuncia, {
    tipo: 'fiscalizacao_urbana',
    titulo: 'Fiscalização urbana aberta',
    texto: 'O local será vistoriado. Quem for fiscalizado não vê esta manifestação, nem quem a fez.',
    publico: true,
  });
}

/** Gives its case's id. Nothing of a complaint is copied into it. */
export async function abrirFiscalizacaoUrbana(act: Act, nova: NovaFiscalizacao): Promise<string> {
  const { contribuinteId, imovelId, empresaId, denunciaId, fiscalId, materia, vistoria } = nova;
  const denuncia = denunciaId ? await travarProcesso(act, { processoId: denunciaId }) : null;
  const noCadastro = await enderecoNoCadastro(act, nova);
  if (contribuinteId)
    encontrado((await contribuintePorId(act, [contribuinteId]))[0], 'o responsável', 'contribuinteId');
  if (fiscalId) encontrado((await servidorPorId(act, [fiscalId]))[0], 'o fiscal', 'fiscalId');
  const fotos = await tomarAnexos(act, vistoria?.fotos);

  const local = lerTexto('local', 'Local', lerTextoOpcional('local', nova.local) ?? noCadastro.local, 500);
  const bairro = lerTextoOpcional('bairro', nova.bairro) ?? noCadastro.bairro;
  const visitaEm = vistoria ? null : (lerDiaDaVisita(act, 'visitaEm', nova.visitaEm) ?? act.hoje);
  if (denuncia) await responderADenuncia(act, denuncia);
  const processo = await abrirProcesso(act, {
    ...{ tipo: PROCESSO_URBANO.codigo, contribuinteId, imovelId, empresaId, origemId: denunciaId },
    assunto: `${local.slice(0, 115)} (${MATERIAS[materia].slice(0, -1).toLowerCase()})`,
    destino: { responsavelId: fiscalId ?? (act.actor.tipo === 'USUARIO' ? act.actor.id : null) },
  });
  const fiscalizacao = { id: newId(), processoId: processo.id, materia, local, bairro, visitaEm };
  await insertRows(act, 'fiscalizacao_urbana', [{ ...fiscalizacao, ...comBairro(bairro) }]);
  await recordChanges(act, [created('fiscalizacao_urbana', fiscalizacao)]);
  if (vistoria) await vistoriar(act, { processo, fiscalizacao: { ...fiscalizacao, retornoEm: null } }, vistoria, fotos);
  return processo.id;
}

/** For a place whose person was not known, or was mistaken. A property or company that is left out stays as it was. */
export async function identificarResponsavel(
  act: Act,
  pedido: SobreProcesso & Partes & { readonly contribuinteId: string },
): Promise<void> {
  const { processo, fiscalizacao } = await travarFiscalizacao(act, pedido);
  const { contribuinteId, imovelId = processo.imovelId, empresaId = processo.empresaId } = pedido;
  await definirPartes(act, processo, { contribuinteId, imovelId, empresaId });
  const { bairro } = await enderecoNoCadastro(act, processo);
  await alterarFiscalizacao(act, fiscalizacao, { bairro: fiscalizacao.bairro ?? bairro });
  const { nome } = garantido((await contribuintePorId(act, [contribuinteId]))[0]);
  // Not public: whoever is named in the end must not read who was named before.
  await registrarAndamento(act, processo, { tipo: 'identificacao', titulo: 'Responsável identificado', texto: nome });
}
