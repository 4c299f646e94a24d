import { Coluna } from '@/portal/Coluna';
import { useQuery } from '@/shared/api';
import { Aparelhos } from '@/shared/conta/Aparelhos';
import { LerMinhaConta, type ContaFragment } from '@/shared/conta/conta.generated';
import { Fills } from '@/shared/conta/Fills';
import { Senha } from '@/shared/conta/Senha';
import { secoesDaConta } from '@/shared/conta/slots';
import { cpfCnpj, phone } from '@/shared/format';
import { Facts, Loaded, Page, Section } from '@/shared/ui';

const HELP = [
  'Estes são os dados da sua conta no portal. Eles não alteram o seu cadastro na prefeitura.',
  'Não empreste a senha a um contador ou parente: dê-lhe uma procuração, que você revoga quando quiser.',
];

const factsOf = ({ nome, email, cpfDeclarado, celular, celularConfirmadoEm }: ContaFragment) => [
  { label: 'Nome', value: nome, wide: true },
  { label: 'E-mail', value: email, wide: true },
  { label: 'CPF informado', value: cpfDeclarado && cpfCnpj(cpfDeclarado) },
  { label: celularConfirmadoEm ? 'Celular confirmado' : 'Celular', value: celular && phone(celular) },
];

export default function MinhaConta() {
  return (
    <Coluna>
      <Page title="Minha conta" help={HELP}>
        <Loaded query={useQuery(LerMinhaConta, {})}>
          {({ minhaConta: conta }) => (
            <>
              <Section>
                <Facts items={factsOf(conta)} />
              </Section>
              <Senha conta={conta} />
              <Fills slot={secoesDaConta} props={{}} />
              <Aparelhos conta={conta} />
            </>
          )}
        </Loaded>
      </Page>
    </Coluna>
  );
}
