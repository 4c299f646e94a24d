import { Alert, List } from '@mantine/core';
import { IconAlertTriangle, IconCircleCheck, IconInfoCircle } from '@tabler/icons-react';
import { date, number } from '@/shared/format';
import type { VereditoFragment } from './efeito.generated';

const ATENCAO = <IconAlertTriangle aria-hidden />;
const CERTO = <IconCircleCheck aria-hidden />;

function inflacaoDe({ indexacao }: VereditoFragment): string {
  if (!indexacao) return '';
  const { nomeDoIndice, acumulado, de, ate, cobreOAumento } = indexacao;
  const conclusao = cobreOAumento
    ? 'O novo valor não passa disso.'
    : 'A mudança vai além disso, e por isso não conta como simples correção.';
  return `O ${nomeDoIndice} acumulou ${number(acumulado)}% de ${date(de)} a ${date(ate)}. ${conclusao} `;
}

interface PrazoProps {
  veredito: VereditoFragment;
  /** The tax follows the law of 1 January. */
  anual: boolean;
}

function Prazo({ veredito, anual }: PrazoProps) {
  const { anterioridade } = veredito;
  if (!anterioridade)
    return (
      <Alert color="green" icon={CERTO} title="Não é aumento de tributo">
        {inflacaoDe(veredito)}Não há prazo de anterioridade a esperar.
      </Alert>
    );
  if (anterioridade.violacoes.length === 0)
    return (
      <Alert color="green" icon={CERTO} title="É um aumento, e respeita os prazos">
        {inflacaoDe(veredito)}Pela data de publicação, ele pode começar em {date(anterioridade.podeComecarEm)} ou
        depois.
      </Alert>
    );
  return (
    <Alert color="red" icon={ATENCAO} title="Este aumento começa cedo demais">
      {inflacaoDe(veredito)}
      <List size="sm" mb={6}>
        {anterioridade.violacoes.map(({ mensagem }) => (
          <List.Item key={mensagem}>{mensagem}</List.Item>
        ))}
      </List>
      <b>Ele pode começar em {date(anterioridade.podeComecarEm)}.</b>
      {anual &&
        !anterioridade.podeComecarEm.endsWith('-01-01') &&
        ' Como o imposto segue a lei de 1º de janeiro, o aumento só o alcançaria no ano seguinte.'}
    </Alert>
  );
}

/** Whether the change is a rise and may start when it says, and what else to know before saving it. */
export function Veredito({ veredito, anual, deMora }: PrazoProps & { deMora: boolean }) {
  return (
    <>
      {deMora && !veredito.aumenta ? (
        <Alert
          color={veredito.retroativa ? 'yellow' : 'blue'}
          icon={<IconInfoCircle aria-hidden />}
          title="Muda o que se cobra pelo atraso"
        >
          Cada débito segue o valor que vale no seu vencimento.
          {veredito.retroativa &&
            ' Como o início já passou, mudam os acréscimos dos débitos em aberto que venceram desde então.'}
        </Alert>
      ) : (
        <Prazo veredito={veredito} anual={anual} />
      )}
      {veredito.ficaSemValorEm && (
        <Alert color="yellow" icon={ATENCAO} title={`O parâmetro fica sem valor em ${date(veredito.ficaSemValorEm)}`}>
          O valor antigo não volta sozinho. Informe outro a partir desse dia, ou os cálculos serão recusados.
        </Alert>
      )}
    </>
  );
}
