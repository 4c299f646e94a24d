import type { Criticas } from './criticas.js';
import type { Exigibilidade } from './dps.js';
import { beneficioPara, type BeneficioDoIss, type Servico } from './servico.js';
import { fatorDeTransicao } from './transicao.js';

/** What takes the town's leave, strongest first. */
const AUTORIZADAS = {
  imunidade: 'imunidade reconhecida',
  nao_incidencia: 'não incidência reconhecida',
  isencao: 'isenção concedida',
  suspensao_judicial: 'suspensão judicial registrada',
  suspensao_administrativa: 'suspensão administrativa registrada',
};
type Autorizada = keyof typeof AUTORIZADAS;

export const ehSuspensa = (exigibilidade: Exigibilidade): boolean => exigibilidade.startsWith('suspensao');

interface Decidida {
  readonly exigibilidade: Exigibilidade;
  readonly beneficio?: BeneficioDoIss;
}

/** `daqui` if this town is the one that could tax it. What another town grants is for that town to check. */
export function decidirExigibilidade(criticas: Criticas, servico: Servico, daqui: boolean): Decidida {
  const { dps } = servico;
  if (fatorDeTransicao(dps.competencia).ehZero()) return { exigibilidade: 'nao_incidencia' };
  const pedida = dps.exigibilidade;
  if (!pedida) {
    const tipos = Object.keys(AUTORIZADAS).filter((tipo) => daqui || tipo === 'imunidade') as Autorizada[];
    const [beneficio] = tipos.flatMap((tipo) => beneficioPara(servico, tipo) ?? []);
    return { exigibilidade: beneficio ? (beneficio.tipo as Autorizada) : 'exigivel', beneficio };
  }
  if (pedida === 'exigivel') return { exigibilidade: pedida };
  if (pedida === 'exportacao') {
    if (!dps.paisDaPrestacao && !dps.tomador?.endereco?.pais)
      criticas.anotar('E285', 'paisDaPrestacao', 'Numa exportação, informe o país da prestação ou o do tomador.');
    return { exigibilidade: pedida };
  }
  const beneficio = beneficioPara(servico, pedida);
  if (!beneficio && daqui) {
    const causa = `O cadastro do prestador não tem ${AUTORIZADAS[pedida]} para o item ${dps.item} nessa competência.`;
    criticas.anotar('E308', 'exigibilidade', `${causa} Peça-a à prefeitura.`);
  } else if (ehSuspensa(pedida) && !dps.numeroDoProcesso && !beneficio?.processo)
    criticas.anotar('E314', 'numeroDoProcesso', 'Informe o número do processo que suspende o imposto.');
  return { exigibilidade: pedida, beneficio };
}
