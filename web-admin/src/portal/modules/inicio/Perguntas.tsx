import { Accordion, Text } from '@mantine/core';
import { Atendimento } from '@/portal/Atendimento';
import { Coluna } from '@/portal/Coluna';
import { town } from '@/shared/town';
import { Page, Section } from '@/shared/ui';

const PERGUNTAS = {
  'Onde encontro a inscrição do imóvel?':
    'Na capa do carnê do IPTU e em qualquer guia, mesmo antiga, no campo “Inscrição imobiliária”. Sem nenhuma à mão, entre na sua conta, que lista os seus imóveis, ou procure o atendimento.',
  'Digitei tudo certo e o imóvel não aparece.':
    'O cadastro pode estar em nome de outra pessoa, como um dono anterior, ou sem o CPF. Use a opção “Não sei o CPF, mas tenho o carnê” e peça no atendimento que o cadastro seja atualizado.',
  'A minha guia venceu. E agora?':
    'Não pague a guia vencida. Em “Segunda via”, marque a parcela e gere outra: ela já sai com a correção, os juros e a multa até hoje.',
  'O que é a cota única?':
    'É o pagamento de todas as parcelas de uma vez, com desconto. Vale até o vencimento da primeira parcela, se nenhuma tiver sido paga. Pague a cota única ou as parcelas, nunca as duas.',
  'Paguei, mas o débito continua aparecendo.':
    'O débito sai da lista quando o banco informa o pagamento à prefeitura, o que pode levar alguns dias úteis, mesmo no Pix. Guarde o comprovante e não pague de novo.',
  'Paguei duas vezes. Perdi o dinheiro?':
    'Não. O que foi pago a mais fica registrado como crédito. Procure o atendimento com os dois comprovantes.',
  'Recebi uma guia ou um Pix por mensagem. É golpe?':
    'Antes de pagar, cole o código em “Conferir”. O portal diz se ele foi emitido pela prefeitura, qual é o valor e se ainda pode ser pago.',
  'O que é uma certidão positiva com efeito de negativa?':
    'É a que sai quando há débitos, mas nenhum está vencido e em cobrança: é o caso de quem paga o IPTU em parcelas, em dia. Ela vale o mesmo que a negativa (Código Tributário Nacional, art. 206).',
  'Não concordo com o valor cobrado.':
    'O cálculo está na capa do carnê e na sua conta. Se algum dado do imóvel estiver errado, procure o atendimento para pedir a revisão.',
};

export default function Perguntas() {
  return (
    <Coluna>
      <Page title="Perguntas frequentes" help="Escolha uma pergunta para ler a resposta.">
        <Accordion variant="contained" order={2} multiple styles={{ item: { background: 'white' } }}>
          {Object.entries(PERGUNTAS).map(([pergunta, resposta], indice) => (
            <Accordion.Item key={pergunta} value={String(indice)}>
              <Accordion.Control>
                <Text span fw={550}>
                  {pergunta}
                </Text>
              </Accordion.Control>
              <Accordion.Panel c="gray.8">{resposta}</Accordion.Panel>
            </Accordion.Item>
          ))}
        </Accordion>
        <Section title="Ainda com dúvida?" description={`Procure o atendimento: ${town.orgao}.`}>
          <Atendimento />
        </Section>
      </Page>
    </Coluna>
  );
}
