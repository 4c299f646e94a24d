import { Alert, Flex, Stack, Text } from '@mantine/core';
import { useQuery } from '../api';
import { centavos, count, date, instant, money } from '../format';
import { ActionButton, Facts, Figures, Loaded, Section, Status } from '../ui';
import { AtoDoMes } from './AtoDoMes';
import { useGuiaDoIss } from './GuiaDoIss';
import { GuiasDoMes } from './GuiasDoMes';
import { HistoricoDoMes } from './HistoricoDoMes';
import { UmMesDoIss, type MesDoIssFragment } from './mes.generated';
import { NotasDoMes } from './NotasDoMes';
import { estaVazio, situacaoDoMes, temAPagar, useMesAtual } from './situacoes';

export interface Poderes {
  readonly encerrar: boolean;
  readonly emitirGuia: boolean;
  readonly verNotas: boolean;
}

interface Props {
  empresaId: string;
  pode: Poderes;
}

const DO_REGIME: Partial<Record<MesDoIssFragment['regime'], string>> = {
  SIMPLES:
    'No Simples Nacional, o ISS vai no DAS. Aqui só se paga o que a empresa reteve de outros e, acima do sublimite, o seu.',
  MEI: 'O ISS do MEI vai no DAS. Aqui só se paga o que ele reteve de outros.',
  FIXO: 'O ISS fixo tem o seu carnê anual. Aqui só se paga o que foi retido de outros.',
  ESTIMATIVA: 'O ISS é calculado sobre a receita que a prefeitura estimou, e é cobrado depois que o mês acaba.',
};

function proximoPasso(declaracao: MesDoIssFragment): string | false | null {
  const { reencerramentoEm, encerramentoAutomaticoEm } = declaracao;
  if (reencerramentoEm)
    return `Se ninguém o encerrar antes, o mês volta a ser encerrado em ${instant(reencerramentoEm)}.`;
  return (
    !estaVazio(declaracao) &&
    encerramentoAutomaticoEm &&
    `Se ninguém o encerrar, o mês é encerrado a partir de ${date(encerramentoAutomaticoEm)}.`
  );
}

const seHouver = (valor: string) => centavos(valor) > 0n && money(valor);

function Mes({ empresaId, pode, declaracao }: Props & { declaracao: MesDoIssFragment }) {
  const [guias, atual] = [useGuiaDoIss(), useMesAtual()];
  const { mes, regime, vencimento, totais, credito } = declaracao;
  const deve = temAPagar(declaracao);
  const servicos = (notas: number, valor: string) =>
    notas === 0 ? (
      'Nenhum'
    ) : (
      <>
        {money(valor)}
        <Text span display="block" size="sm" c="dimmed">
          {count(notas, 'nota', 'notas')}
        </Text>
      </>
    );
  return (
    <Stack gap="md">
      <Section title={`Competência ${date(mes)}`} actions={<Status of={situacaoDoMes(declaracao, atual)} />}>
        <Figures
          items={[
            {
              label: 'ISS do mês',
              value: money(totais.iss),
              note: vencimento && seHouver(totais.iss) && `Vencimento em ${date(vencimento)}`,
            },
            {
              label: 'Falta pagar',
              value: money(totais.aPagar),
              color: deve ? undefined : 'green',
              note: deve && 'Sem os acréscimos de atraso',
            },
          ]}
        />
        <Facts
          items={[
            { label: 'Serviços prestados', value: servicos(totais.notasPrestadas, totais.valorPrestado) },
            { label: 'Serviços tomados', value: servicos(totais.notasTomadas, totais.valorTomado) },
            { label: 'ISS próprio', value: seHouver(totais.issProprio) },
            { label: 'ISS retido de outros', value: seHouver(totais.issRetido) },
            { label: 'ISS estimado', value: seHouver(totais.issEstimado) },
            { label: 'Com a cobrança suspensa', value: seHouver(totais.suspenso) },
            { label: 'Pago', value: seHouver(totais.pago) },
          ]}
        />
        {seHouver(credito) && (
          <Alert color="green" role="note" title={`Crédito de ${money(credito)}`}>
            Sobrou do que foi pago nas guias deste mês, como quando se paga duas vezes ou se cancela uma nota já paga.
            Ele não é descontado sozinho da próxima guia: a empresa pede, no atendimento da prefeitura, a compensação
            com outro débito ou a restituição.
          </Alert>
        )}
        {[DO_REGIME[regime], proximoPasso(declaracao)].map(
          (frase) =>
            frase && (
              <Text key={frase} size="sm" c="dimmed">
                {frase}
              </Text>
            ),
        )}
        <Flex gap="xs" direction={{ base: 'column', xs: 'row' }}>
          {deve && pode.emitirGuia && (
            <ActionButton action={() => guias.emitir({ empresaId, meses: [mes] })}>Gerar guia do mês</ActionButton>
          )}
          {pode.encerrar && <AtoDoMes empresaId={empresaId} declaracao={declaracao} />}
        </Flex>
      </Section>
      {pode.verNotas && <NotasDoMes empresaId={empresaId} mes={mes} guias={pode.emitirGuia ? guias : undefined} />}
      <GuiasDoMes guias={declaracao.guias} abrir={guias.abrir} />
      <HistoricoDoMes encerramentos={declaracao.encerramentos} />
      {guias.dialogo}
    </Stack>
  );
}

/** One month of one company, for the company and for staff. */
export function MesDaEmpresa({ mes, ...props }: Props & { mes: string }) {
  return (
    <Loaded query={useQuery(UmMesDoIss, { id: props.empresaId, mes })}>
      {({ empresa }) => empresa && <Mes key={mes} {...props} declaracao={empresa.declaracao} />}
    </Loaded>
  );
}
