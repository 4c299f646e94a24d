import { formatarData, garantido, ocultarCpfNoNome, type Centavos, type Data } from '../../../kernel/index.js';
import type { Regras } from '../../../legislacao/index.js';
import { insertRows, newId, type Act } from '../../../platform/index.js';
import { atualizar, totalDe } from '../../debitos/index.js';
import { emitirDocumentos, type TipoDeDocumento } from '../../modelos/index.js';
import { regrasDe } from '../../parametros/index.js';
import { semAsDespesas } from '../inscricoes/inscricao.js';
import type { EmAberto } from '../legalidade/creditos.js';
import {
  assinaturaDe,
  CAMPOS_DA_DIVIDA,
  CORPO_DA_DIVIDA,
  dadosDaDivida,
  FECHO,
  type DadosDaDivida,
  type Divida,
} from '../papeis.js';
import { VER_DIVIDA_ATIVA } from '../permissoes.js';
import { numeroDaCda, type Cda, type VersaoDaCda } from './cda.js';

export const certidaoDeDividaAtiva: TipoDeDocumento<DadosDaDivida & Record<'numero' | 'versao', string>> = {
  codigo: 'cda',
  nome: 'Certidão de dívida ativa',
  permissao: VER_DIVIDA_ATIVA,
  assinatura: 'se_houver_certificado',
  doContribuinte: true,
  campos: {
    numero: { rotulo: 'Número da CDA', exemplo: '12/2027', exigidoPor: 'Lei 6.830/80, art. 2º, § 7º' },
    versao: {
      rotulo: 'Se é a original ou uma substituição',
      exemplo: 'Certidão original.',
      exigidoPor: 'Lei 6.830/80, art. 2º, § 8º',
    },
    ...CAMPOS_DA_DIVIDA,
  },
  modeloPadrao: `<h1>Certidão de dívida ativa nº {{ numero }}</h1>
<p>Certifico que consta dos livros da dívida ativa do Município de {{ municipio }} a inscrição abaixo, da qual se devem <strong>{{ valor_total }}</strong> em {{ calculado_em }}, sobre o valor originário de {{ valor_originario }}. Extraio esta certidão nos termos do art. 202 do Código Tributário Nacional e do art. 2º, §§ 5º e 6º, da Lei 6.830/80.</p>
<p><em>{{ versao }}</em></p>
${CORPO_DA_DIVIDA}
${FECHO}`,
};

/** What a CDA issued on that day charges for each debt. */
export const cobradoEm = (regras: Regras, abertos: readonly EmAberto[], dia: Data): Divida['debitos'] =>
  abertos.map(({ debito, saldo }) => ({ debito, linhas: semAsDespesas(atualizar(regras, debito, saldo, dia).linhas) }));

export const valorDe = ({ debitos }: Pick<Divida, 'debitos'>): Centavos =>
  totalDe(debitos.flatMap(({ linhas }) => linhas));

interface NovaVersao extends Pick<VersaoDaCda, 'erro' | 'motivo'> {
  readonly cda: Pick<Cda, 'id' | 'numero' | 'ano' | 'versao' | 'valor' | 'contribuinteId' | 'emitidaEm'>;
  readonly divida: Divida;
}

function notaDe({ cda, erro, motivo }: NovaVersao): string {
  if (!erro) return 'Certidão original.';
  const original = `a certidão emitida em ${formatarData(cda.emitidaEm)}`;
  return `${cda.versao}ª versão, que substitui ${original} para corrigir erro ${erro} (Lei 6.830/80, art. 2º, § 8º): ${motivo}`;
}

/** Fixes the paper of each CDA's newest version. */
export async function lavrarVersoes(act: Act, versoes: readonly NovaVersao[]): Promise<void> {
  const [regras, assinatura] = [await regrasDe(act), await assinaturaDe(act)];
  const novos = versoes.map((versao) => {
    const { cda, divida } = versao;
    const dados = { numero: numeroDaCda(cda), versao: notaDe(versao), ...dadosDaDivida(regras, divida, assinatura) };
    return {
      assuntoId: cda.id,
      contribuinteId: cda.contribuinteId,
      titulo: `CDA nº ${dados.numero}${cda.versao > 1 ? `, ${cda.versao}ª versão` : ''}`,
      dados,
      resumo: [
        { rotulo: 'Devedor', valor: ocultarCpfNoNome(dados.devedor) },
        { rotulo: `Valor em ${dados.calculado_em}`, valor: dados.valor_total },
      ],
      exemplo: divida.termos.some(({ inscricao }) => inscricao.exemplo),
    };
  });
  const documentoIds = await emitirDocumentos(act, certidaoDeDividaAtiva, novos);
  await insertRows(
    act,
    'versao_da_cda',
    versoes.map(({ cda, erro, motivo }, indice) => ({
      id: newId(),
      cdaId: cda.id,
      documentoId: garantido(documentoIds[indice]),
      atoId: act.atoId,
      valor: cda.valor,
      emitidaEm: act.hoje,
      numero: cda.versao,
      erro,
      motivo,
    })),
  );
}
